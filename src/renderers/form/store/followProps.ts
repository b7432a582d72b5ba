import { isEqual } from "../../../base/equality.js";
import { mergeKeepingMine } from "../../../base/merge.js";
import { isPlainObject } from "../../../base/objects.js";
import { isSameRecord } from "../payload/isSameRecord.js";
import { encodeValue } from "../payload/keys.js";
import { rootNameFor } from "../tree/FieldTree.js";
import { forEachField } from "../tree/walk.js";
import { startOf, type FormStore, type StoreSettings } from "./FormStore.js";
import { loadProps, replaceValue } from "./load.js";

/** The app has handed back a value that the form gave it. That is now the saved one. */
function takeEcho(store: FormStore, value: unknown): void {
  const encoded = encodeValue(value);
  const { name } = store.tree.root;
  store.start = { loaded: value, value };
  store.startPayload = store.savedPayload = value;
  store.hookForm.setDefaults(name === "" && isPlainObject(encoded) ? encoded : { [name]: encoded });
  store.hookForm.updateFormState();
}

function takeValue(store: FormStore, value: unknown): void {
  const { tree, sent } = store;
  const { payload } = tree.root;
  const isGiven = value !== undefined;
  const isEcho =
    isGiven && (store.emitted.take(value) || (tree.hasEdits && isEqual(value, payload)));
  if (isEcho) return takeEcho(store, value);
  loadProps(store);
  // The record that a save gives back lacks what was typed since it was sent.
  if (!isGiven || !sent || isEqual(sent.payload, payload)) return;
  if (!isSameRecord(sent.payload, value, store.settings.identifier)) return;
  replaceValue(store, mergeKeepingMine({ base: sent.payload, mine: payload, theirs: value }));
}

/** What was typed stays, in whichever fields the new schema still has. */
function takeSchema(store: FormStore): void {
  const { tree } = store;
  const { root } = tree;
  const node = store.settings.model.root;
  const before = root.payload;
  if (!tree.hasEdits || rootNameFor(node, before) !== root.name) return loadProps(store);
  root.position.declared = node;
  root.conditions.refinedNode = undefined;
  forEachField(root, ({ synced, conditions }) => {
    synced.isRaw = false;
    conditions.refinedFor = undefined;
  });
  tree.sync({ isLoading: true });
  store.revision++;
  store.publish();
  store.hookForm.updateFormState();
  if (!isEqual(before, root.payload)) store.emit("changing");
  if (store.validator.hasStarted) void store.validate();
}

/** Takes a render's props. One that is equal in content to the last resets nothing. */
export function followProps(store: FormStore, settings: StoreSettings): void {
  const { settings: before, tree } = store;
  const { value, defaultValues, model, context } = settings;
  store.settings = settings;
  if (!isEqual(value, before.value)) takeValue(store, value);
  if (store.tree !== tree) return;
  if (model.root !== before.model.root) return takeSchema(store);

  // "Today" is a default that depends on the zone.
  const isNewStart =
    !isEqual(defaultValues, before.defaultValues) || context.timezone !== before.context.timezone;
  if (store.validator.hasStarted) {
    if (context !== before.context) void store.validate();
  } else if (isNewStart && !tree.hasEdits) {
    if (!isEqual(store.createTree(startOf(settings)).root.payload, tree.root.payload))
      loadProps(store);
  }
}
