import { isEqual } from "../../../base/equality.js";
import { isFlag } from "../../../schema/types/traits.js";
import { decodeValue } from "./keys.js";
import { mayImply, setChildren, type Pass } from "./Pass.js";
import type { Slot } from "./Slot.js";

/** Whether a slot is the constant that its union's picker stands for. */
export function isDiscriminator({ parent, key, node }: Slot): boolean {
  if (node.kind !== "scalar" || !node.constant) return false;
  for (let branch = parent; branch?.role === "branch"; branch = branch.parent) {
    const union = branch.parent?.node;
    if (union?.kind === "union" && union.discriminator === key) return true;
  }
  return false;
}

/** What an untouched control already says, such as a required checkbox's `false`. */
function impliedValue(slot: Slot, pass: Pass): unknown {
  const { node } = slot;
  const constant = node.kind === "scalar" ? node.constant : undefined;
  if (slot.isFresh && isDiscriminator(slot)) return constant?.value;
  if (!mayImply(slot, pass) || slot.problem !== undefined) return undefined;
  if (node.nullable) return null;
  if (isFlag(node)) return false;
  return node.kind === "scalar" && node.multiple ? [] : constant?.value;
}

/** A computed value is sent as it is shown, so that a server comes to the same totals. */
function projectComputed(slot: Slot, value: unknown): void {
  const isAsLoaded = isEqual(value, slot.loaded ?? undefined);
  slot.content = slot.payload = isAsLoaded ? slot.loaded : value;
  slot.speaks = isAsLoaded && slot.loaded !== undefined;
}

export function projectLeaf(slot: Slot, draft: unknown, pass: Pass): void {
  setChildren(slot);
  if (slot.computed) return projectComputed(slot, slot.computed.value);

  const given = decodeValue(draft);
  let value = given === undefined ? impliedValue(slot, pass) : given;
  if (typeof value === "object" && isEqual(value, slot.content)) value = slot.content;
  slot.content = value;
  slot.payload = value;

  // A cleared field or a box left unticked says nothing, unless the record said just that.
  const isBlank =
    (given === null && slot.node.nullable && slot.loaded !== null) ||
    (given === false &&
      slot.loaded === undefined &&
      slot.node.default !== true &&
      isFlag(slot.node));
  const isDefault = slot.seed !== undefined && isEqual(given, slot.seed);
  slot.speaks = slot.problem !== undefined || (given !== undefined && !isBlank && !isDefault);
}
