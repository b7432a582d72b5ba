import type { FieldState } from "../tree/FieldState.js";
import type { FormEnvironment } from "./context.js";

/** The name by which a field is known to the user. */
export function labelOf(field: FieldState, environment: FormEnvironment): string {
  const { messages, typeContext } = environment;
  const { parent, role } = field;
  const { declared } = field.position;
  const title = declared.title && typeContext.translate(declared.title);
  if (!parent) return title ?? (declared.kind === "list" ? messages.unnamedItem : messages.value);
  if (role === "branch") return labelOf(parent, environment);
  if (role === "entry") return field.key === "" ? messages.newEntry : String(field.key);
  if (role === "property" || role === "inactive")
    return typeContext.translate(field.position.label) || '""';
  if (role === "tupleItem" && title) return title;
  return messages.item(title ?? labelOf(parent, environment), Number(field.key) + 1);
}

/** A field's label behind those of the groups around it. */
export function fullLabelOf(field: FieldState, environment: FormEnvironment): string {
  const named = field.lineage.filter(({ role, node, isLeaf }, index) => {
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
  { node, parent, role }: FieldState,
  isLabelHidden: boolean | undefined,
  { typeContext }: FormEnvironment,
): string | undefined {
  const { description } = node;
  const isSaid = role === "branch" ? description === parent?.node.description : isLabelHidden;
  return description && !isSaid ? typeContext.translate(description) : undefined;
}
