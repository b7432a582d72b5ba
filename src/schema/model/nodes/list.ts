import { flattenOptions } from "../../../values/options.js";
import { itemSchemas, type Schema } from "../../sources/json/keywords.js";
import { readOptions } from "../../types/choices.js";
import { inferType } from "../../types/registry.js";
import type { Holds } from "../../types/TypeDefinition.js";
import type { ListNode, Node, ScalarNode, ValueType } from "../node.js";
import { withEmptyText } from "./emptyText.js";
import type { NodeBuilder } from "./NodeBuilder.js";
import { overlaysAt } from "./overlay.js";
import { lazy, tightest, type Mix } from "./Recipe.js";

/** Up to this many choices fit on the page as checkboxes. */
const shortList = 8;

/** How a list's items are stored, where its type decides that and not their schema. */
const itemTypes: Partial<Record<Holds, ValueType>> = { file: "file", texts: "string" };

const rowHints = ["display", "canAdd", "canRemove", "canMove", "canDuplicate"] as const;

/** Zod and the like have no word for `uniqueItems`, so their list of options is a set unless it needs rows. */
function isMeantAsSet({ base, parts }: Mix, item: ScalarNode | undefined): boolean {
  if (!item?.options || item.nullable || item.constant || item.hints.widget) return false;
  const needsRepeats = (tightest(parts, "minItems") ?? 0) > flattenOptions(item.options).length;
  return !needsRepeats && rowHints.every((hint) => base.hints[hint] === undefined);
}

/** A set of choices or a list of files is one input, where any other list is a row an item. */
function asOneInput(
  mix: Mix,
  item: Node | undefined,
  builder: NodeBuilder,
): ScalarNode | undefined {
  const { base, parts, named } = mix;
  const { options: written } = base.hints;
  if (!named && item?.kind !== "scalar") return undefined;
  const one = item?.kind === "scalar" ? item : undefined;
  const options = written ? readOptions(written) : one?.options;
  const isUnique = parts.some((part) => part.uniqueItems) && options !== undefined;
  const isSet = isUnique || (builder.isStandard && isMeantAsSet(mix, one));

  let type = named ?? (one ? { name: one.type, definition: one.definition } : inferType("set"));
  if (base.hints.resource && !type.definition.isReference) type = inferType("resource");
  const { takesLists, holds } = type.definition;
  if (!takesLists && holds !== "choices") {
    const isChoice = named ? holds === "choice" : isSet || base.hints.source;
    if (!isChoice) return undefined;
    type = inferType(!named && options && options.length <= shortList ? "shortSet" : "set");
  }
  return {
    ...base,
    kind: "scalar",
    hints: { maxFiles: tightest(parts, "maxItems"), ...one?.hints, ...base.hints },
    type: type.name,
    definition: type.definition,
    valueType: itemTypes[type.definition.holds] ?? one?.valueType ?? "any",
    multiple: true,
    acceptsEmptyList: builder.isStandard && isSet && !tightest(parts, "minItems"),
    whole: one?.whole ?? false,
    options,
    format: one?.format,
  };
}

export function listNode(mix: Mix, builder: NodeBuilder): ListNode | ScalarNode {
  const { parts, base, recipe } = mix;
  const shapes = parts.map(itemSchemas);
  const length = Math.max(0, ...shapes.map(({ prefix }) => prefix.length));
  const maxItems = tightest(parts, "maxItems") ?? Infinity;
  const build = (schemas: Schema[], key: string): Node =>
    builder.child(schemas, overlaysAt(recipe.overlays, key));

  const prefix = lazy(() =>
    Array.from({ length }, (_, index) =>
      build(
        shapes.flatMap((shape) => shape.prefix[index] ?? shape.rest ?? []),
        String(index),
      ),
    ),
  );
  let rest = shapes.flatMap((shape) => shape.rest ?? []);
  if (rest.length === 0) rest = parts.flatMap((part) => part.unevaluatedItems ?? []);
  const isClosed = rest.includes(false) || (length > 0 && maxItems <= length);
  const item = lazy(() =>
    isClosed ? undefined : withEmptyText(build(rest, "*"), rest, "item", builder),
  );

  const peek = (): Node | undefined =>
    isClosed ? undefined : builder.scalar(rest, overlaysAt(recipe.overlays, "*"));

  const oneInput = length === 0 ? asOneInput(mix, peek(), builder) : undefined;
  if (oneInput) return oneInput;
  return {
    ...base,
    kind: "list",
    get prefix() {
      return prefix();
    },
    get item() {
      return item();
    },
    minItems: tightest(parts, "minItems") ?? 0,
    maxItems,
  };
}
