"use client";

import type { ReactNode } from "react";
import { readUrl } from "../../values/readAddresses.js";
import { Url } from "../textfield/Url.js";
import { formInput } from "./formInput.js";
import type { AddressInputProps } from "./props.js";
import { addressRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** A web address. */
export const UrlInput = /* @__PURE__ */ formInput(function UrlInput(
  props: AddressInputProps,
): ReactNode {
  const { field } = useTextState(props, addressRules("UrlInput", props, readUrl));
  return <Url {...field} />;
});
