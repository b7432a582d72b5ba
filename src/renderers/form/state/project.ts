import { isEqual } from "../../../base/equality.js";
import type { Node } from "../../../schema/model/node.js";
import { fits } from "../../../schema/types/traits.js";
import { decodeValue, encodeValue } from "./keys.js";
import type { Pass } from "./Pass.js";
import { projectLeaf } from "./projectLeaf.js";
import { projectList } from "./projectList.js";
import { projectObject, unknownNode } from "./projectObject.js";
import { projectUnion } from "./projectUnion.js";
import { reviveDate, seedOf } from "./seed.js";
import type { Slot } from "./Slot.js";

function hasLogic({ declared: node, role }: Slot): boolean {
  if (node.kind === "object" && node.refine) return true;
  // A branch has its union's hints too, and those have been dealt with.
  if (role === "branch") return false;
  const { visibleWhen, requiredWhen, readOnlyWhen, computed, dependsOn } = node.hints;
  return (visibleWhen ?? requiredWhen ?? readOnlyWhen ?? computed ?? dependsOn) !== undefined;
}

function sow(slot: Slot, draft: unknown, pass: Pass): unknown {
  slot.wantsSeed = false;
  const seed = draft === undefined ? seedOf(slot, pass.timezone) : reviveDate(slot, draft);
  if (seed === undefined) return draft;
  slot.seed = seed;
  pass.writes.push([slot.name, encodeValue(seed)]);
  return encodeValue(seed);
}

/** The node with the conditions applied that the slot's value meets. */
function shapeOf(slot: Slot, draft: unknown): Node {
  const { declared } = slot;
  if (declared.kind !== "object" || !declared.refine) return declared;
  return (slot.shape ??= declared.refine(decodeValue(draft) ?? {}));
}

/** What the user hid is not sent. What was hidden all along is not theirs to lose. */
function projectHidden(slot: Slot, draft: unknown): void {
  const value = !slot.isInPlay && slot.loaded !== undefined ? decodeValue(draft) : undefined;
  if (!isEqual(value, slot.payload)) slot.payload = value;
  slot.speaks = value !== undefined;
}

/** Brings a slot and all below it up to date with its value in react-hook-form. */
export function project(slot: Slot, given: unknown, pass: Pass): void {
  if (pass.only?.has(slot) === false) return;
  pass.visited++;
  if (hasLogic(slot)) pass.logical.push(slot);
  else {
    slot.isHidden = slot.isRequiredNow = slot.isReadOnlyNow = false;
    slot.computed = undefined;
  }
  if (slot.isHidden) return projectHidden(slot, given);

  const draft = slot.wantsSeed ? sow(slot, given, pass) : given;
  const node = shapeOf(slot, draft);
  slot.node = node;
  const { widget, computed } = node.hints;
  const isCustom = widget !== undefined && pass.hasWidget(widget);
  // A custom widget for a scalar is promised a value of its type, as the built-in one is.
  const isFree = isCustom && node.kind !== "scalar";
  slot.isRaw ||= node === unknownNode || (!isFree && computed === undefined && !fits(node, draft));
  slot.isLeaf = slot.isRaw || isCustom || computed !== undefined || node.kind === "scalar";

  if (slot.isLeaf) projectLeaf(slot, draft, pass);
  else if (node.kind === "object") projectObject(slot, node, draft, pass);
  else if (node.kind === "list") projectList(slot, node, draft, pass);
  else if (node.kind === "union") projectUnion(slot, node, draft, pass);
}
