import { isEqual } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import { sendsEmptyValue, type FieldPayload, type PayloadInput } from "./PayloadInput.js";

export interface ContainerInput extends PayloadInput {
  /** The object or list, made of its children's payloads. */
  content: unknown;
  /** Something in it came from the user or the record. */
  hasUserContent: boolean;
  /** It is the branch that the user picked in a union. */
  isPickedBranch: boolean;
  /** An optional field may stay null, as it may under a field config. */
  keepsLoadedNull: boolean;
}

function payloadWithoutUserContent(input: ContainerInput): unknown {
  const { content, formValue, loaded, appliedDefault, node, role, hasEdits } = input;
  if (role === "root") return content;
  const wasNull = loaded === null || appliedDefault === null || formValue === null;
  const mayBeNull = node.nullable || !hasEdits || (input.keepsLoadedNull && !input.isRequired);
  if (wasNull && mayBeNull && !input.isPickedBranch) return null;
  if (formValue !== undefined && loaded !== undefined && isEqual(content, loaded)) return content;
  if (appliedDefault !== undefined && (!isEmpty(content) || isEqual(content, appliedDefault)))
    return content;
  // If an emptied list were left out, the server would read it as its default.
  if (isList(formValue) && hasEdits && !isEmpty(node.default)) return content;
  const isExpected = sendsEmptyValue(input) || (input.isRequired && loaded !== undefined);
  if (node.nullable && role === "property" && (loaded !== undefined || isExpected)) return null;
  return isExpected ? content : undefined;
}

/** Whether an object or a list is sent, left out or null. */
export function containerPayload(input: ContainerInput): FieldPayload {
  const { content, loaded } = input;
  if (input.hasUserContent) return { payload: content, hasUserValue: true };
  const payload = payloadWithoutUserContent(input);
  return { payload, hasUserValue: loaded !== undefined && isEqual(payload, loaded) };
}

/** What is sent for an object that has an "Add" button in place of its fields. */
export function closedObjectPayload({
  node,
  formValue,
  loaded,
  isRequired,
  isNew,
}: PayloadInput): FieldPayload {
  const isNull = formValue === null || (node.nullable && isRequired && isNew);
  return {
    payload: isNull ? null : undefined,
    hasUserValue: formValue === null && loaded === null,
  };
}

/** What is sent for a union, given what its branch on screen would send. */
export function unionPayload(
  input: PayloadInput,
  branch: FieldPayload | undefined,
  isPicked: boolean,
): FieldPayload {
  const { node, formValue, loaded } = input;
  const isNull = node.nullable && (formValue === null || loaded === null || sendsEmptyValue(input));
  const empty = isNull ? null : undefined;
  if (!branch) return { payload: empty, hasUserValue: isNull && loaded === null };
  if (branch.payload === undefined) return { payload: empty, hasUserValue: branch.hasUserValue };
  return { payload: branch.payload, hasUserValue: branch.hasUserValue || isPicked };
}
