"use client";

import { useId, useRef, type CSSProperties, type ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { maskPlaceholder } from "../../values/masks.js";
import { Input } from "./Input.js";
import { InputWrapper } from "./InputWrapper.js";
import type { FieldProps } from "./props.js";
import { useInput } from "./useInput.js";
import { useMask } from "./useMask.js";
import { useLayoutEffect } from "../../ui/hooks/useLayoutEffect.js";

export interface HeroLook {
  /** Aligns the text. @default "left" */
  align?: "left" | "center" | "right";
  /** A label inside the box, above the text. */
  label?: string;
  /** Shown before the text. It is no part of the value or of the mask. */
  prefix?: string;
  /** `9` is a digit, `a` a letter and `*` any character. @default "**************" */
  mask?: string;
  /** Shows a dot for each place of the mask while empty. @default false */
  pin?: boolean;
}

export interface HeroProps extends FieldProps, HeroLook {}

/** Lets the stylesheet shrink the text until a whole value fits. */
function fitTo(characters: number): CSSProperties & Record<`--${string}`, number> {
  return { "--ft-hero-length": characters };
}

/** A large field for the one thing that a payment or a transfer asks for. */
export const Hero = /* @__PURE__ */ withRef(function Hero(props: HeroProps): ReactNode {
  const { align = "left", label, prefix, mask: givenMask, pin, ...rest } = props;
  const mask = givenMask || "**************";
  const { getWrapperProps, getInputProps, getStartSlots, getEndSlots } = useInput(rest);
  const masked = useMask(rest, mask);
  const ownId = useId();
  const id = rest.id ?? ownId;
  const prefixId = prefix ? `${ownId}-prefix` : "";
  const textRef = useRef<HTMLSpanElement>(null);

  /** Read from the element, because an uncontrolled input's text is nowhere else. */
  function copyText(): void {
    const input = textRef.current?.querySelector("input");
    if (!input || !prefix || align === "left") return;
    // A password is measured by its dots, and is kept out of the markup.
    const shown = input.type === "password" ? "•".repeat(input.value.length) : input.value;
    textRef.current?.setAttribute("data-text", shown || input.placeholder);
  }
  useLayoutEffect(copyText);
  return (
    <InputWrapper {...getWrapperProps()} data-hero data-align={align} data-pin={pin || undefined}>
      {label && (
        <label className="ft-hero-label" htmlFor={id}>
          {label}
        </label>
      )}
      <div
        className="ft-hero-line"
        style={givenMask ? fitTo(mask.length + (prefix?.length ?? 0)) : undefined}
      >
        {getStartSlots()}
        {prefix && (
          <bdi id={prefixId} className="ft-hero-prefix">
            {prefix}
          </bdi>
        )}
        <span ref={textRef} className="ft-hero-text" onChange={copyText} onBlur={copyText}>
          <Input
            {...getInputProps(masked)}
            id={id}
            placeholder={pin ? maskPlaceholder(mask, "•") : rest.placeholder}
            aria-describedby={`${prefixId} ${rest["aria-describedby"] ?? ""}`.trim() || undefined}
          />
        </span>
        {getEndSlots()}
      </div>
    </InputWrapper>
  );
});
