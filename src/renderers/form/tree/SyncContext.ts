import { isEqual, sameItems } from "../../../base/equality.js";
import { getOwn } from "../../../base/objects.js";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { containerPayload } from "../payload/containerPayload.js";
import { joinName } from "../payload/keys.js";
import type { FieldPayload, PayloadInput, Role } from "../payload/PayloadInput.js";
import type { AffectedFields } from "./AffectedFields.js";
import { FieldState, noChildren } from "./FieldState.js";

/** One walk over the form's values, which brings the fields up to date and gives the payload. */
export interface SyncContext {
  /** A record or a schema is being loaded, as against an edit being followed. */
  isLoading: boolean;
  /** The values were given whole, so a key that they lack gets no default. */
  isComplete: boolean;
  hasEdits: boolean;
  /** Undefined for the browser's own. */
  timezone: string | undefined;
  hasWidget: (name: string) => boolean;
  keepsLoadedNull: boolean;
  /** The `record` of the option that a field has chosen, if it is known. */
  optionRecord: (node: ScalarNode, value: unknown) => unknown;
  /** Counts the walks over the whole tree. */
  round: number;
  nextId: () => number;
  syncChild: (child: FieldState, formValue: unknown) => void;
  /** When set, only these fields can have changed, and the others are skipped. */
  only: AffectedFields | undefined;
  /** How many fields have been visited. */
  visited: number;
  /** Values to put into react-hook-form once the walk is over. */
  writes: [name: string, value: unknown][];
  /** The fields that have expressions or conditions. */
  conditional: FieldState[];
}

interface NewChild {
  role: Role;
  node: Node;
  key: string | number;
  /** The parent's value in react-hook-form. */
  parentValue?: unknown;
}

export function createChild(
  parent: FieldState,
  { role, node, key, parentValue }: NewChild,
  context: SyncContext,
): FieldState {
  const child = new FieldState(context.nextId(), role, node, parent);
  const { origin } = child;
  const { loaded, appliedDefault } = parent.origin;
  const isAddedRow = role === "row" && !context.isLoading && parent.synced.rows !== undefined;
  const hasRecord = typeof loaded === "object" && loaded !== null;
  child.position.key = key;
  origin.loadedKey = key;
  origin.loaded = isAddedRow ? undefined : getOwn(loaded, key);
  origin.appliedDefault = getOwn(appliedDefault, key);
  origin.isNew = origin.loaded === undefined && (!hasRecord || !context.isLoading);
  // A default that the schema will fill in anyway is shown, in a loaded record too.
  origin.needsDefault =
    node.getDefault !== undefined ||
    (origin.isNew && !(context.isComplete && parentValue !== undefined));
  return child;
}

export function placeChild(
  { position, origin, conditions }: FieldState,
  node: Node,
  formKey: string | number,
  parentName: string,
): void {
  if (position.declared !== node) {
    if (!isEqual(position.declared.default, node.default))
      origin.oldDefault = { value: position.declared.default };
    position.declared = node;
    conditions.refinedNode = undefined;
  }
  position.formKey = formKey;
  position.name = joinName(parentName, formKey);
}

/** Keeps the same array while its members are the same, so that nothing renders again. */
export function setChildren(
  { synced }: FieldState,
  children: readonly FieldState[] = noChildren,
): void {
  if (!sameItems(synced.children, children)) synced.children = children;
}

export function setPayload({ synced }: FieldState, { payload, hasUserValue }: FieldPayload): void {
  synced.payload = payload;
  synced.hasUserValue = hasUserValue;
}

export function payloadInput(
  field: FieldState,
  formValue: unknown,
  { hasEdits }: SyncContext,
): PayloadInput {
  const { node, role, isRequired } = field;
  const { loaded, appliedDefault, isNew } = field.origin;
  return { node, role, formValue, loaded, appliedDefault, isRequired, isNew, hasEdits };
}

/** Sets an object's or a list's payload, once its content is known. */
export function finishContainer(
  field: FieldState,
  formValue: unknown,
  hasUserContent: boolean,
  context: SyncContext,
): void {
  const { content } = field.synced;
  const isPickedBranch = field.parent?.interaction.isBranchPicked ?? false;
  const { keepsLoadedNull } = context;
  const input = payloadInput(field, formValue, context);
  setPayload(
    field,
    containerPayload({ ...input, content, hasUserContent, isPickedBranch, keepsLoadedNull }),
  );
}
