"use client";

import { useInsertionEffect, useState } from "react";
import { isEqual } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import type { Node } from "../../../schema/model/node.js";
import { findOption } from "../../../schema/types/choices.js";
import { isFlag } from "../../../schema/types/traits.js";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";

interface Listener {
  node: Node;
  value: unknown;
  onChanging: (value: unknown) => void;
  onFinished?: () => void;
}

/** What the payload holds for a value that an input reports. */
function stored(node: Node, value: unknown): unknown {
  const isScalar = node.kind === "scalar";
  if (isScalar && !node.multiple && findOption(node, value)) return value;
  // Left out, a set of choices that was emptied would be read as its default.
  if (isList(value) && isList(node.default) && node.default.length > 0) return value;
  // A box that may only be ticked has no way to say no.
  const isUnticked = value === false && isScalar && isFlag(node) && node.constant?.value === true;
  const isEmpty =
    value === "" || value == null || (isScalar && isList(value) && value.length === 0);
  return isEmpty || isUnticked ? clearedValue(node) : value;
}

/** Sorts an input's callbacks into the user's edits and the echoes of mounting or of a new prop. */
class EditFilter {
  private listener: Listener;
  private last: unknown;
  private isEditing = false;
  private isTakingProps = true;

  constructor(listener: Listener) {
    this.listener = listener;
  }

  takeProps(listener: Listener): void {
    this.listener = listener;
    this.last = listener.value;
    this.isTakingProps = true;
  }

  listen(): void {
    this.isTakingProps = false;
  }

  readonly onChanging = (reported: unknown): void => {
    if (this.isTakingProps) return;
    const { node, onChanging } = this.listener;
    const value = stored(node, reported);
    if (isEqual(value, stored(node, this.last))) return;
    this.last = value;
    this.isEditing = true;
    onChanging(value);
  };

  readonly onChange = (): void => {
    if (!this.isEditing) return;
    this.isEditing = false;
    this.listener.onFinished?.();
  };
}

export function useEdits(listener: Listener): Pick<EditFilter, "onChanging" | "onChange"> {
  const [filter] = useState(() => new EditFilter(listener));
  // An input reports its props from a layout effect, which runs between these two.
  useInsertionEffect(() => filter.takeProps(listener));
  useLayoutEffect(() => filter.listen());
  return filter;
}
