"use client";

import { useImperativeHandle, useRef, useState, type ReactNode } from "react";
import type { InputHTMLAttributes, SyntheticEvent } from "react";
import { withRef } from "../../ui/withRef.js";
import type { NativeInputProps } from "./props.js";
import { useLayoutEffect } from "../../ui/hooks/useLayoutEffect.js";

type SegmentedInputProps = InputHTMLAttributes<HTMLInputElement> & Pick<NativeInputProps, "ref">;

/**
 * A controlled native date or time, whose value is "" while any part is empty. React would copy
 * that "" to the `value` attribute, at which Firefox empties the other parts too. So the attribute
 * is left as it was until the control is whole or empty again.
 */
export const SegmentedInput = /* @__PURE__ */ withRef(function SegmentedInput(
  props: SegmentedInputProps,
): ReactNode {
  const { value, ref, ...attributes } = props;
  const text = String(value);
  const inputRef = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => inputRef.current!, []);

  // A new object at each edit, so that an edit which the owner refuses is still undone below.
  const [edit, setEdit] = useState({ isPartial: false });
  const isPartial = edit.isPartial && text === "";
  const [attribute, setAttribute] = useState(text);
  if (!isPartial && attribute !== text) setAttribute(text);

  useLayoutEffect(() => {
    const input = inputRef.current;
    if (input && input.value !== text) input.value = text;
  });

  function noteEdit({ currentTarget }: SyntheticEvent<HTMLInputElement>): void {
    setEdit({ isPartial: currentTarget.validity.badInput });
  }

  return (
    <input
      {...attributes}
      ref={inputRef}
      defaultValue={attribute}
      data-empty={(text === "" && !isPartial) || undefined}
      onChange={(event) => {
        noteEdit(event);
        attributes.onChange?.(event);
      }}
      // Filling or emptying part of an incomplete control fires no input event.
      onBlur={(event) => {
        noteEdit(event);
        attributes.onBlur?.(event);
      }}
    />
  );
});
