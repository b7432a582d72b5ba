import { parseTree, type Node } from "jsonc-parser";
import { parseDocument, visit } from "yaml";
import { syntaxOf } from "../sources/formats.js";
import { maxAliasCount, yamlOptions } from "../sources/parse.js";
import { isObject } from "../sources/values.js";

/** A number that still knows how it was written. */
class WrittenNumber {
  readonly value: number;
  readonly text: string;

  constructor(value: number, text: string) {
    this.value = value;
    this.text = text;
  }

  /** A long id would lose digits, and a code or a phone number its leading zero or plus. */
  get isCode(): boolean {
    const { value, text } = this;
    if (/^-?\d+$/.test(text) && !Number.isSafeInteger(value)) return true;
    const digits = text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
    return /^\+\d+$|^-?0[\dxo]/.test(text) || digits.length > 17 || !Number.isFinite(value);
  }
}

function jsonValue(node: Node | undefined, text: string): unknown {
  if (!node) return undefined;
  const { type, children = [], offset, length } = node;
  if (type === "array") return children.map((child) => jsonValue(child, text));
  if (type === "number") return new WrittenNumber(node.value, text.slice(offset, offset + length));
  if (type !== "object") return node.value;
  return Object.fromEntries(
    children.map(({ children: [key, value] = [] }) => [key?.value, jsonValue(value, text)]),
  );
}

function yamlValue(text: string): unknown {
  const document = parseDocument(text, yamlOptions);
  visit(document, {
    Scalar(place, node) {
      const { value, source = String(value) } = node;
      if (typeof value !== "number") return;
      node.value = place === "key" ? source : new WrittenNumber(value, source);
    },
  });
  return document.toJS({ maxAliasCount });
}

/** `column` is the same for a key in every item of a list. */
function mapNumbers(
  value: unknown,
  column: string,
  change: (number: WrittenNumber, column: string) => unknown,
): unknown {
  if (value instanceof WrittenNumber) return change(value, column);
  if (Array.isArray(value)) return value.map((item) => mapNumbers(item, `${column}[]`, change));
  if (!isObject(value) || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapNumbers(item, `${column}.${key}`, change)]),
  );
}

/** The data in valid JSON or YAML. A column is text if any of its numbers would be changed as one. */
export function keepDigits(text: string, parsed: unknown): unknown {
  const isJson = syntaxOf("config", text) === "json";
  if (isJson && !/[\d.]{16}|\de\+?\d{3}/i.test(text)) return parsed;
  const tree = isJson ? parseTree(text, [], { allowTrailingComma: true }) : undefined;
  const written = isJson ? jsonValue(tree, text) : yamlValue(text);
  const codes = new Set<string>();
  mapNumbers(written, "", ({ isCode }, column) => isCode && codes.add(column));
  return mapNumbers(written, "", (number, column) =>
    codes.has(column) ? number.text : number.value,
  );
}
