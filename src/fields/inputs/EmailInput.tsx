"use client";

import type { ReactNode } from "react";
import { readEmail } from "../../values/readAddresses.js";
import { Email } from "../textfield/Email.js";
import { formInput } from "./formInput.js";
import type { AddressInputProps } from "./props.js";
import { addressRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** An email address. */
export const EmailInput = /* @__PURE__ */ formInput(function EmailInput(
  props: AddressInputProps,
): ReactNode {
  const { field } = useTextState(props, addressRules("EmailInput", props, readEmail));
  return <Email {...field} />;
});
