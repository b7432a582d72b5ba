"use client";

import type { ReactNode } from "react";
import { Search } from "../textfield/Search.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** Search words. */
export const SearchInput = /* @__PURE__ */ formInput(function SearchInput(
  props: TextInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("SearchInput", props));
  return <Search {...field} />;
});
