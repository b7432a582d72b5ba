import { unguardFormula } from "../../../data/csv/file/formulas.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import type { ScalarNode } from "../../../schema/model/node.js";
import { parseText } from "../../../schema/types/parseText.js";
import type { Parsed } from "../../../schema/types/TypeDefinition.js";
import type { Option, OptionSource } from "../../../values/options.js";
import { fold, plainText } from "../../../values/text.js";
import { currencySigns, withoutUnit } from "../../../values/units.js";
import type { SchemaTableScope } from "../schema/context.js";
import { sourceName, type Params } from "../schema/RemoteLabels.js";

/** The one option with this label, or else with this value. */
async function findRemote(
  text: string,
  source: OptionSource,
  params: Params,
): Promise<Option | undefined> {
  const request = { params, signal: new AbortController().signal };
  const { options } = await source.load({ ...request, search: text, page: 1 });
  const named = options.filter(({ label }) => fold(label) === fold(text));
  if (named.length > 0) return named.length === 1 ? named[0] : undefined;
  const values = String(Number(text)) === text ? [Number(text), text] : [text];
  const found = (await source.lookup?.({ ...request, values })) ?? options;
  return found.find(({ value }) => plainText(value) === text);
}

async function readOne(
  text: string,
  node: ScalarNode,
  params: Params,
  scope: SchemaTableScope,
): Promise<Parsed> {
  const { context, optionSources } = scope;
  const name = sourceName(node);
  const source = name === undefined ? undefined : optionSources?.[name];
  if (source) {
    const option = await findRemote(text.trim(), source, params);
    if (option) return { ok: true, value: option.value };
    // A source of tags only suggests.
    if (node.definition.holds !== "texts") return { ok: false, message: context.messages.choice };
  }
  const { currency } = node.hints;
  return parseText(
    currency ? withoutUnit(text, currencySigns(currency, context.locale)) : text,
    node,
    context,
  );
}

/** Reads a pasted cell as its field's type does. An empty one clears the field. */
export async function readPasted(
  pasted: string,
  node: ScalarNode,
  params: Params,
  scope: SchemaTableScope,
): Promise<Parsed> {
  const text = unguardFormula(pasted);
  if (text.trim() === "") return { ok: true, value: clearedValue(node) };
  if (!node.multiple) return readOne(text, node, params, scope);
  const values: unknown[] = [];
  for (const item of text.split(",").filter((one) => one.trim() !== "")) {
    const parsed = await readOne(item.trim(), node, params, scope);
    if (!parsed.ok) return parsed;
    values.push(parsed.value);
  }
  return { ok: true, value: values };
}
