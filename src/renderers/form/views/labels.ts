import type { FormEnvironment } from "../context.js";
import type { Slot } from "../state/Slot.js";

/** The name by which a slot is known to the user. */
export function labelOf(slot: Slot, environment: FormEnvironment): string {
  const { messages, typeContext } = environment;
  const { parent, role, declared } = slot;
  const title = declared.title && typeContext.translate(declared.title);
  if (!parent) return title ?? (declared.kind === "list" ? messages.unnamedItem : messages.value);
  if (role === "branch") return labelOf(parent, environment);
  if (role === "entry") return slot.key === "" ? messages.newEntry : String(slot.key);
  if (role === "field" || role === "spare") return typeContext.translate(slot.label) || '""';
  if (role === "place" && title) return title;
  return messages.item(title ?? labelOf(parent, environment), Number(slot.key) + 1);
}

/** A slot's label behind those of the groups around it. */
export function fullLabelOf(slot: Slot, environment: FormEnvironment): string {
  const named = slot.lineage.filter(({ role, node, isLeaf }, index) => {
    // A row's label has its list's in it.
    const isList = node.kind === "list" && !isLeaf && index > 0 && node.item?.title === undefined;
    return role !== "root" && role !== "branch" && !isList;
  });
  return named
    .map((one) => labelOf(one, environment))
    .toReversed()
    .join(" › ");
}

/** A field's help text, unless something around it shows the same or repeats it on every row. */
export function helpOf(
  { node, parent, role }: Slot,
  isBare: boolean | undefined,
  { typeContext }: FormEnvironment,
): string | undefined {
  const { description } = node;
  const isSaid = role === "branch" ? description === parent?.node.description : isBare;
  return description && !isSaid ? typeContext.translate(description) : undefined;
}
