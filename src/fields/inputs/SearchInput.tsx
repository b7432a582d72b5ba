"use client";

import type { ReactNode } from "react";
import { Search } from "../textfield/Search.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** Search words. */
export function SearchInput(props: TextInputProps): ReactNode {
  const { field } = useTextState(props, stringRules("SearchInput", props));
  return <Search {...field} />;
}

SearchInput.isFormInput = true;
