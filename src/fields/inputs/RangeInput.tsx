"use client";

import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import { useLocale } from "../../ui/settings.js";
import { formatNumber } from "../../values/numbers.js";
import { useControls } from "../controls.js";
import { formInput } from "./formInput.js";
import type { InputProps, LocaleOption } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { finiteRules } from "./state/numberRules.js";
import { outerProps } from "./state/outerProps.js";
import { useInputState } from "./state/useInputState.js";

export interface RangeInputProps extends InputProps<number>, LocaleOption {
  /** @default 1 */
  min?: number;
  /** @default 60 */
  max?: number;
  /** @default 1 */
  step?: number;
  /** Without a `step`, gives one of a seventh of itself. */
  smoothnessIndex?: number;
  /** Where the thumb rests while there is no value. @default a third of the way along */
  defaultValue?: number;
}

function thirdOfTheWay(min: number, max: number, step: number): number {
  const steps = Math.round((max - min) / 3 / step);
  return Number((min + steps * step).toPrecision(15));
}

/** A number on a slider, with the number beside it. */
export const RangeInput = /* @__PURE__ */ formInput(function RangeInput(
  props: RangeInputProps,
): ReactNode {
  const { min = 1, max = 60, smoothnessIndex = 7, step = smoothnessIndex / 7 } = props;
  const locale = useLocale(props.locale);
  const state = useInputState(props, finiteRules("RangeInput"));
  const { entry, store, control, look } = state;
  const { placeholder, "aria-required": _notForSliders, ...attributes } = control;
  const isEmpty = entry.value == null;
  const shown = entry.value ?? props.defaultValue ?? thirdOfTheWay(min, max, step);
  const text = (isEmpty && placeholder) || formatNumber(shown, locale);

  function release(): void {
    // Clicking the thumb of an empty slider fires no change event, but must set the value.
    if (store.entry.value == null && !props.disabled) store.edit({ value: shown });
    store.finish();
  }

  function onKeyUp(event: KeyboardEvent<HTMLElement>): void {
    store.finish();
    props.onKeyUp?.(event);
  }

  const { Slider } = useControls();
  if (Slider) {
    return (
      <Slider
        {...controlProps(props, state)}
        {...{ min, max, step, text, isEmpty }}
        inputProps={{ ...attributes, onKeyUp }}
        value={shown}
        onChanging={(value) => store.edit({ value })}
        onRelease={release}
      />
    );
  }
  const filled = ((shown - min) / (max - min || 1)) * 100;
  const track: CSSProperties & Record<string, string> = { "--ft-filled": `${filled}%` };
  const { attach } = store;
  return (
    <div {...outerProps("ft-range", props, look)} data-empty={isEmpty || undefined}>
      <input
        {...attributes}
        ref={attach}
        type="range"
        className="ft-slider"
        style={track}
        min={min}
        max={max}
        step={step}
        value={shown}
        aria-readonly={props.isReadOnly || undefined}
        onChange={({ target }) => store.edit({ value: Number(target.value) })}
        onPointerUp={release}
        onKeyUp={onKeyUp}
      />
      <span className="ft-range-value" aria-hidden>
        {text}
      </span>
    </div>
  );
});
