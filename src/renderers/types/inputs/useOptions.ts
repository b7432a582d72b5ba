"use client";

import { useContext, useMemo } from "react";
import { validationMessages } from "../../../i18n/en/validation.js";
import type { Node } from "../../../schema/model/node.js";
import { optionLabel } from "../../../schema/types/choices.js";
import { isFlag } from "../../../schema/types/traits.js";
import { SettingsContext } from "../../../ui/settings.js";
import type { Option, Options } from "../../../values/options.js";

const yesOrNo: Options = [true, false].map((value) => ({ label: "", value }));

/** A box has two states, so a boolean that may also be null is a select. */
export function isToggle(node: Node): boolean {
  return isFlag(node) && !node.nullable;
}

/** A node's options with the labels that the user is to see. */
export function useOptions(node: Node, translate: (text: string) => string): Options | undefined {
  const own = useContext(SettingsContext).messages?.validation;
  return useMemo(() => {
    if (node.kind !== "scalar" || isToggle(node) || !(node.options ?? isFlag(node)))
      return undefined;
    const messages = own ? { ...validationMessages, ...own } : validationMessages;
    const worded = (option: Option): Option => ({
      ...option,
      label: optionLabel(option, { messages, translate }),
    });
    return (isFlag(node) ? yesOrNo : node.options)?.map((entry) =>
      "optgroup" in entry
        ? { optgroup: translate(entry.optgroup), options: entry.options.map(worded) }
        : worded(entry),
    );
  }, [node, own, translate]);
}
