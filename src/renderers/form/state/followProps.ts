import { isEqual } from "../../../base/equality.js";
import { mergeKeepingMine } from "../../../base/merge.js";
import { getOwn } from "../../../base/objects.js";
import type { FormStore, StoreSettings } from "./FormStore.js";
import { forEachSlot } from "./Slot.js";
import { rootNameFor } from "./Tree.js";

function takeValue(store: FormStore, value: unknown): void {
  const { tree, sent } = store;
  const { payload } = tree.root;
  const isGiven = value !== undefined;
  if (isGiven && (store.echoes.take(value) || (tree.hasEdits && isEqual(value, payload)))) {
    store.baseline = value;
    return;
  }
  store.load();
  // The record that a submit has just given doesn't have what was typed in the meantime.
  if (!isGiven || !sent || Date.now() > sent.until || isEqual(sent.value, payload)) return;
  const id = getOwn(sent.value, "id");
  if (id === undefined || id === getOwn(value, "id"))
    store.setValue(mergeKeepingMine({ base: sent.value, mine: payload, theirs: value }));
}

/** What was typed stays, in whichever fields the new schema still has. */
function takeSchema(store: FormStore): void {
  const { tree, validation } = store;
  const { root } = tree;
  const node = store.settings.model.root;
  const before = root.payload;
  if (!tree.hasEdits || rootNameFor(node, before) !== root.name) return store.load();
  root.declared = node;
  root.shape = undefined;
  forEachSlot(root, (slot) => {
    slot.isRaw = false;
    slot.shapedFor = undefined;
  });
  tree.settle({ isLoading: true });
  store.revision++;
  store.publish();
  if (!isEqual(before, root.payload)) store.emit("changing");
  if (validation.hasBegun) void validation.trigger();
}

/** Takes a render's props. What is equal in content to the last resets nothing. */
export function followProps(store: FormStore, settings: StoreSettings): void {
  const { settings: before, tree, validation } = store;
  const { value, defaultValues, model, context } = settings;
  store.settings = settings;

  if (!isEqual(value, before.value)) takeValue(store, value);
  if (store.tree !== tree) return;
  if (model.root !== before.model.root) return takeSchema(store);

  // "Today" is a default that depends on the zone.
  const isNewStart =
    !isEqual(defaultValues, before.defaultValues) || context.timezone !== before.context.timezone;
  if (validation.hasBegun) {
    if (context !== before.context) void validation.trigger();
  } else if (isNewStart && !tree.hasEdits) {
    if (!isEqual(store.plant().root.payload, tree.root.payload)) store.load();
  }
}
