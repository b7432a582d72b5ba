"use client";

import type { ReactNode } from "react";
import { Hero, type HeroLook } from "../textfield/Hero.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

export interface HeroInputProps extends TextInputProps, HeroLook {}

/** A large masked field for the one thing that a payment or a transfer asks for. */
export const HeroInput = /* @__PURE__ */ formInput(function HeroInput(
  props: HeroInputProps,
): ReactNode {
  const { align, label, prefix, mask, pin } = props;
  const { field } = useTextState(props, stringRules("HeroInput", props));
  return <Hero {...field} align={align} label={label} prefix={prefix} mask={mask} pin={pin} />;
});
