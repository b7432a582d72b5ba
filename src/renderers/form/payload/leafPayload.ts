import { isEqual } from "../../../base/equality.js";
import { clearedValue, mayStayEmpty } from "../../../schema/model/clearedValue.js";
import { isFlag, isHiddenField } from "../../../schema/types/traits.js";
import { decodeValue } from "./keys.js";
import { sendsEmptyValue, type FieldPayload, type PayloadInput } from "./PayloadInput.js";

export interface LeafInput extends PayloadInput {
  /** The input holds text that can't be read. */
  hasParseError: boolean;
  /** It is in a union's branch, and the picker stands for its constant. */
  isSetByBranch: boolean;
}

/** What an untouched input already says, such as a required checkbox's `false`. */
function impliedValue(input: LeafInput): unknown {
  const { node } = input;
  const constant = node.kind === "scalar" ? node.constant : undefined;
  const isFixed = isHiddenField(node) || node.readOnly;
  // Any other constant, such as "DELETE" or a ticked box, is the user's to give.
  if (constant && (isFixed || (input.isNew && input.isSetByBranch))) return constant.value;
  if (!input.isRequired || input.hasParseError) return undefined;
  // A box looks unticked, whether or not the record had a value for it.
  if (isFlag(node) && !node.nullable) return false;
  if (clearedValue(node) === "") return "";
  if (!sendsEmptyValue(input) && (node.nullable || !mayStayEmpty(node))) return undefined;
  if (node.nullable) return null;
  return node.kind === "scalar" && node.multiple ? [] : undefined;
}

/** What is sent for a field that is one input. */
export function leafPayload(input: LeafInput): FieldPayload {
  const { node, loaded, appliedDefault } = input;
  const value = decodeValue(input.formValue);
  // A cleared field or an unticked box counts as no value, unless the record held just that.
  const isCleared = value === clearedValue(node) && value !== loaded;
  const isUnticked =
    value === false && loaded === undefined && node.default !== true && isFlag(node);
  const isDefault = appliedDefault !== undefined && isEqual(value, appliedDefault);
  const isGiven = value !== undefined && !isCleared && !isUnticked && !isDefault;
  return {
    payload: value === undefined ? impliedValue(input) : value,
    hasUserValue: input.hasParseError || isGiven,
  };
}

/** A computed value is sent as it is shown, so that a server comes to the same totals. */
export function computedPayload(value: unknown, loaded: unknown): FieldPayload {
  const isAsLoaded = isEqual(value, loaded ?? undefined);
  return { payload: isAsLoaded ? loaded : value, hasUserValue: isAsLoaded && loaded !== undefined };
}

/** A field that the user hid is not sent. A loaded value that was never on screen is. */
export function hiddenPayload(
  { formValue, loaded }: Pick<PayloadInput, "formValue" | "loaded">,
  wasVisibleOrEdited: boolean,
): FieldPayload {
  const payload = !wasVisibleOrEdited && loaded !== undefined ? decodeValue(formValue) : undefined;
  return { payload, hasUserValue: payload !== undefined };
}
