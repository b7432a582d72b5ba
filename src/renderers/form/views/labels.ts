import { withoutMarks } from "../../../schema/model/plainLabel.js";
import type { TextContent } from "../../../schema/types/inputProps.js";
import type { FieldState } from "../tree/FieldState.js";
import type { FormEnvironment } from "./context.js";
import { drawRichText } from "./drawRichText.js";

/** The name by which a field is known to the user. */
export function labelOf(field: FieldState, environment: FormEnvironment): string {
  const { messages, typeContext } = environment;
  const { parent, role } = field;
  const { declared } = field.position;
  const title = declared.title && withoutMarks(typeContext.translate(declared.title), declared);
  if (!parent) return title ?? (declared.kind === "list" ? messages.unnamedItem : messages.value);
  if (role === "branch") return labelOf(parent, environment);
  if (role === "entry") return field.key === "" ? messages.newEntry : String(field.key);
  if (role === "property" || role === "inactive")
    return withoutMarks(typeContext.translate(field.position.label), declared) || '""';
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
  return description && !isSaid
    ? withoutMarks(typeContext.translate(description), node)
    : undefined;
}

interface FieldTexts {
  label: string;
  help: string | undefined;
  /** What is drawn. It differs from the plain text only under the `richText` hint. */
  labelContent: TextContent;
  helpContent: TextContent | undefined;
}

export function textsOf(
  field: FieldState,
  isLabelHidden: boolean | undefined,
  environment: FormEnvironment,
): FieldTexts {
  const label = labelOf(field, environment);
  const help = helpOf(field, isLabelHidden, environment);
  const { declared } = field.position;
  if (!declared.hints.richText) return { label, help, labelContent: label, helpContent: help };

  function draw(plain: string, source = ""): TextContent {
    const text = environment.typeContext.translate(source);
    // A row's label is made of more than its title, and stays plain.
    return withoutMarks(text, declared) === plain ? drawRichText(text) : plain;
  }
  return {
    label,
    help,
    // A link in a hidden label would take the focus unseen.
    labelContent: isLabelHidden ? label : draw(label, declared.title),
    helpContent: help && draw(help, field.node.description),
  };
}
