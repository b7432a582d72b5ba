"use client";

import type { ReactNode } from "react";
import { Url } from "../textfield/Url.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** A web address. */
export function UrlInput(props: TextInputProps): ReactNode {
  const { field } = useTextState(props, stringRules("UrlInput", props));
  return <Url {...field} />;
}

UrlInput.isFormInput = true;
