import type { FieldType } from "./FieldType.js";

/** `outer` and `inner` together. A name in both keeps only its inner type. */
export function joinTypes(
  outer: readonly FieldType[] = [],
  inner: readonly FieldType[] = [],
): FieldType[] {
  const kept = outer.filter((type) => !inner.some(({ name }) => name === type.name));
  return [...kept, ...inner];
}
