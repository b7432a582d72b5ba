import type { Option } from "../../../values/options.js";
import { forEachField } from "../tree/walk.js";
import { startOf, type FormEvent, type FormStore } from "./FormStore.js";

/** Starts again from the `value` or `defaultValues` prop. */
export function loadProps(store: FormStore, event: FormEvent = "loaded"): void {
  store.start = startOf(store.settings);
  const tree = store.createTree(store.start);
  store.startPayload = store.savedPayload = tree.root.payload;
  store.hookForm.reset(tree.values.all());
  store.showTree(tree);
  store.events.emit(event);
}

/** `loadProps`, back on the first tab or step. */
export function resetValue(store: FormStore): void {
  forEachField(store.tree.root, (field) => (field.interaction.section = 0));
  loadProps(store, "settled");
}

/** Replaces the whole value, as though the user had. */
export function replaceValue(store: FormStore, value: unknown): void {
  const { showsSummary } = store.state.get();
  const tree = store.createTree({ loaded: store.start.loaded, value }, true);
  tree.hasEdits = true;
  store.hookForm.replaceValues(tree.values.all());
  store.hookForm.setErrors(new Map());
  store.showTree(tree);
  store.emit("changing");
  store.emit("changed");
  if (showsSummary) void store.validate([tree.root]);
}

/** Notes the options that a source gave. A `defaultFrom` may have been waiting for one's record. */
export function takeOptions(store: FormStore, source: string, options: readonly Option[]): void {
  if (!store.optionRecords.add(source, options)) return;
  const { tree } = store;
  const before = tree.root.payload;
  tree.sync({ isLoading: true });
  if (tree.root.payload === before) return;
  if (!tree.hasEdits) store.startPayload = store.savedPayload = tree.root.payload;
  store.revision++;
  store.publish();
  store.hookForm.updateFormState();
  if (tree.hasEdits) store.emit("changing");
  if (store.validator.hasStarted) void store.validate();
}
