import type { DataProvider } from "./provider.js";

/** Each optional method, and the one whose work it does for many records. */
const basics = {
  aggregate: "list",
  createMany: "create",
  updateMany: "update",
  removeMany: "remove",
} as const;

type Shortcut = keyof typeof basics;

const originals = new WeakMap<object, unknown>();

/** Notes which methods a built-in provider's shortcuts stand for. */
export function withShortcuts<Provider extends Required<DataProvider>>(
  provider: Provider,
): Provider {
  for (const [shortcut, basic] of Object.entries(basics)) {
    const method: unknown = Reflect.get(provider, shortcut);
    if (typeof method === "function") originals.set(method, provider[basic]);
  }
  return provider;
}

/**
 * Whether a provider has an optional method that may be used. One such as `{ ...memoryProvider(),
 * update }` has inherited an `updateMany` that would go round the app's own `update`.
 */
export function offers(provider: DataProvider, shortcut: Shortcut): boolean {
  const method = provider[shortcut];
  return (
    method !== undefined &&
    (!originals.has(method) || originals.get(method) === provider[basics[shortcut]])
  );
}
