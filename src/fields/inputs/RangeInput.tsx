"use client";

import type { CSSProperties, KeyboardEvent, ReactNode } from "react";
import { useLocale } from "../../ui/settings.js";
import { formatNumber } from "../../values/numbers.js";
import { smoothStep, stepsAlong, thirdOfTheWay } from "../../values/slider.js";
import { useControls } from "../controls.js";
import { formInput } from "./formInput.js";
import type { InputProps, LocaleOption } from "./props.js";
import { controlProps } from "./state/controlProps.js";
import { finiteRules } from "./state/numberRules.js";
import { outerProps } from "./state/outerProps.js";
import { useInputState } from "./state/useInputState.js";

export interface RangeInputProps extends InputProps<number>, LocaleOption {
  /** The value at the start of the track. @default 1 */
  min?: number;
  /** The value at the end of the track. @default 60 */
  max?: number;
  /** How far one step moves the thumb. @default 1 */
  step?: number;
  /** Without a `step`, gives one of a seventh of itself. */
  smoothnessIndex?: number;
  /** The value while `value` is undefined. With neither, the thumb rests a third of the way along. */
  defaultValue?: number;
}

/** A number on a slider, with the number beside it. */
export const RangeInput = /* @__PURE__ */ formInput(function RangeInput(
  props: RangeInputProps,
): ReactNode {
  const { min = 1, max = 60, smoothnessIndex, defaultValue, value = defaultValue } = props;
  const step = props.step ?? smoothStep(smoothnessIndex ?? 7);
  // Such steps seldom end on the maximum, so the track gets one more, which stands for it.
  const isSmooth = props.step === undefined && smoothnessIndex !== undefined;
  const trackEnd = isSmooth ? stepsAlong(min, Math.ceil((max - min) / step), step) : max;
  const locale = useLocale(props.locale);
  const state = useInputState({ ...props, value }, finiteRules("RangeInput"));
  const { entry, store, control, look } = state;
  const { placeholder, "aria-required": _notForSliders, ...attributes } = control;
  const isEmpty = entry.value == null;
  const shown = entry.value ?? defaultValue ?? thirdOfTheWay(min, max, step);
  const text = (isEmpty && placeholder) || formatNumber(shown, locale);

  const position = shown === max ? trackEnd : shown;
  const move = (to: number): void => store.edit({ value: Math.min(to, max) });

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
        {...{ min, step, text, isEmpty }}
        max={trackEnd}
        inputProps={{ ...attributes, onKeyUp }}
        value={position}
        onChanging={move}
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
        max={trackEnd}
        step={step}
        value={position}
        aria-valuetext={isSmooth ? text : undefined}
        aria-readonly={props.isReadOnly || undefined}
        onChange={({ target }) => move(Number(target.value))}
        onPointerUp={release}
        onKeyUp={onKeyUp}
      />
      <span className="ft-range-value" aria-hidden>
        {text}
      </span>
    </div>
  );
});
