"use client";

import { nameToPath, pathToName, type Path } from "../../base/path.js";
import { fieldAt, missingField } from "../../schema/model/fields.js";
import type { Field } from "../../schema/model/node.js";
import { SchemaError } from "../../schema/SchemaError.js";
import { useStore } from "../../ui/hooks/useStore.js";
import type { FormStore } from "./store/FormStore.js";
import type { FieldState } from "./tree/FieldState.js";
import { findField } from "./tree/walk.js";

interface NamedField {
  path: Path;
  /** Undefined while it is hidden. */
  field: FieldState | undefined;
  /** What the schema says of a hidden one, or why the name is wrong. */
  declared: Field | SchemaError | undefined;
}

/** Finds the field that an app names, as fields come and go. */
export function useNamedField(store: FormStore, name: string | Path): NamedField {
  const path = typeof name === "string" ? nameToPath(name) : name;
  const root = useStore(store.state, (state) => state.root.position.declared);
  const field = useStore(store.state, (state) => {
    const [found, rest] = findField(state.root, path);
    return rest.length === 0 ? found : undefined;
  });
  if (field) return { path, field, declared: undefined };
  const declared = fieldAt(root, path);
  if (declared) return { path, field, declared };
  const message = missingField(fieldAt(root, path.slice(0, -1))?.node ?? root, path.at(-1) ?? "");
  return { path, field, declared: new SchemaError([{ path: pathToName(path), message }]) };
}
