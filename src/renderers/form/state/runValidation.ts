import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { FieldValues, Resolver } from "react-hook-form";
import { isPlainObject } from "../../../base/objects.js";
import type { FieldErrorWithRule } from "../../../schema/model/model.js";
import { restoreUnknownKeys } from "../../../schema/validation/restoreUnknownKeys.js";
import { addEntry } from "./edits.js";
import type { FormStore } from "./FormStore.js";
import { chosenBranches, isBeyondUser, placeMessage, type Placed } from "./placeErrors.js";
import { findSlot, forEachSlot, type Slot } from "./Slot.js";
import { errorName, messageOf } from "./Validation.js";

async function findingsOf({
  settings,
  tree,
  validation,
}: FormStore): Promise<FieldErrorWithRule[]> {
  try {
    const { errors: findings, output } = await settings.model.validateInFull(tree.root.payload, {
      ...settings.context,
      chosen: (path) => chosenBranches(tree.root, path),
    });
    validation.output =
      findings.length === 0
        ? restoreUnknownKeys(tree.root.declared, tree.root.payload, output)
        : tree.root.payload;
    return findings.filter((finding) => !isBeyondUser(tree.root, finding));
  } catch (error) {
    // A refinement threw, or code that a check needs could not be loaded.
    return [{ name: "", path: [], rule: "custom", message: messageOf(error) }];
  }
}

/** A refused key that was only passing through is put on show, so that it can be removed. */
function exposeKeys(store: FormStore, findings: FieldErrorWithRule[]): void {
  const { tree } = store;
  let hasExposed = false;
  for (const { path } of findings) {
    const [found, [key]] = findSlot(tree.root, path);
    const slot = found.inner;
    if (typeof key !== "string" || !slot.isValidated || !slot.passengers.includes(key)) continue;
    slot.passengers = slot.passengers.filter((other) => other !== key);
    addEntry(tree, slot, key).isValidated = true;
    hasExposed = true;
  }
  if (!hasExposed) return;
  tree.settle();
  store.publish();
}

function begin(store: FormStore, slot: Slot): void {
  slot.isValidated = slot.showsProblem = store.validation.hasBegun = true;
  slot.serverError = undefined;
  const { check } = slot;
  const isOutdated = check?.basis !== undefined && check.basis !== store.tree.root.payload;
  if (check?.hasFailed || isOutdated) {
    check?.cancel();
    slot.check = undefined;
  }
  store.updateCheck(slot);
}

async function collect(store: FormStore, focus: readonly Slot[]): Promise<Placed> {
  for (const top of focus) forEachSlot(top, (slot) => begin(store, slot));
  const findings = await findingsOf(store);
  exposeKeys(store, findings);
  const placed: Placed = new Map();
  for (const { path, message } of findings) placeMessage(placed, store.tree.root, path, message);

  const checks: Promise<void>[] = [];
  for (const top of focus) {
    forEachSlot(top, (slot) => {
      if (slot.check && !placed.has(slot.inner)) checks.push(slot.check.finish());
    });
  }
  if (checks.length > 0) store.publish();
  await Promise.all(checks);
  return placed;
}

async function run(
  store: FormStore,
  focus?: readonly Slot[],
): Promise<StandardSchemaV1.Result<FieldValues>> {
  let placed: Placed;
  let revision: number;
  // An edit made meanwhile outdates the answer, so no late one can overwrite a newer.
  do {
    revision = store.revision;
    placed = await collect(store, focus ?? [store.tree.root]);
  } while (revision !== store.revision);

  const { validation } = store;
  const issues = new Map<string, string>();
  forEachSlot(store.tree.root, (slot) => {
    const found = slot.isValidated ? placed.get(slot)?.join("\n") : undefined;
    const message = validation.liveError(slot) ?? found ?? slot.serverError ?? slot.check?.message;
    if (message !== undefined) issues.set(errorName(slot.inner), message);
  });
  if (issues.size === 0)
    return { value: isPlainObject(validation.output) ? validation.output : {} };
  return { issues: Array.from(issues, ([name, message]) => ({ path: [name], message })) };
}

/**
 * A resolver over a Standard Schema that validates the payload, and gives each error under the
 * name that react-hook-form knows its slot by. With no `focus`, every slot is validated in full.
 */
export function resolverFor(store: FormStore, focus?: readonly Slot[]): Resolver {
  const schema: StandardSchemaV1<FieldValues> = {
    "~standard": { version: 1, vendor: "formtable", validate: () => run(store, focus) },
  };
  return standardSchemaResolver(schema);
}
