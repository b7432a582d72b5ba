"use client";

import type { ReactNode } from "react";
import { Url } from "../textfield/Url.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** A web address. */
export const UrlInput = /* @__PURE__ */ formInput(function UrlInput(
  props: TextInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("UrlInput", props));
  return <Url {...field} />;
});
