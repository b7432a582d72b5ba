import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from "jsonc-parser";
import { isMap, isNode, isScalar, parseDocument } from "yaml";
import { syntaxOf } from "./formats.js";
import { lineAt, type Locate, type Problem, type Range } from "./problems.js";
import { messageOf, type Path } from "./values.js";

export type Parsed = { value: unknown; locate: Locate; problem?: undefined } | { problem: Problem };

interface Spot {
  key: Range | undefined;
  value: Range;
  isScalar: boolean;
}

const jsonMessages: Record<string, string> = {
  InvalidSymbol: "This isn’t JSON. Names and text go in double quotes.",
  PropertyNameExpected: "Expected a name in double quotes.",
  ValueExpected: "Expected a value.",
  ColonExpected: "Expected a colon before this.",
  CommaExpected: "Expected a comma before this.",
  CloseBraceExpected: "Expected a closing }.",
  CloseBracketExpected: "Expected a closing ].",
  EndOfFileExpected: "Nothing may follow the end of the schema.",
  UnexpectedEndOfComment: "This comment is never closed.",
  UnexpectedEndOfString: "This text has no closing quote.",
  InvalidEscapeCharacter: "A backslash in JSON text is written twice, as in \\\\d.",
};

function locator(text: string, find: (path: Path) => Spot | undefined): Locate {
  return (path, message) => {
    for (let length = path.length; length >= 0; length--) {
      const spot = find(path.slice(0, length));
      if (!spot) continue;
      const isAboutKey = message.startsWith(`${JSON.stringify(path[length - 1])} is not a`);
      if (spot.key && (isAboutKey || !spot.isScalar)) return spot.key;
      const { from, to } = spot.value;
      return { from, to: Math.min(to, lineAt(text, from).to) };
    }
    return lineAt(text, 0);
  };
}

function failed(range: Range, message: string): Parsed {
  return { problem: { ...range, severity: "error", message } };
}

export function rangeOf({ offset, length }: Pick<Node, "offset" | "length">): Range {
  return { from: offset, to: offset + length };
}

function parseJson(text: string): Parsed {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  // Later errors mostly follow from the first.
  const [first] = errors;
  if (first) {
    const message = jsonMessages[printParseErrorCode(first.error)] ?? "This isn’t valid JSON.";
    return failed(rangeOf(first), message);
  }
  if (!tree) return failed(lineAt(text, 0), "Expected a value.");
  const locate = locator(text, (path) => {
    const node = findNodeAtLocation(tree, [...path]);
    const key = node?.parent?.type === "property" ? node.parent.children?.[0] : undefined;
    return node && { key: key && rangeOf(key), value: rangeOf(node), isScalar: !node.children };
  });
  // The parser's objects have no prototype, and a clone of them has the usual one.
  return { value: structuredClone(getNodeValue(tree)), locate };
}

function yamlRange(node: unknown): Range | undefined {
  return isNode(node) && node.range ? { from: node.range[0], to: node.range[1] } : undefined;
}

export const yamlOptions = { prettyErrors: false, merge: true, logLevel: "error" } as const;
/** Aliases of aliases multiply, so a few lines could fill the memory. */
export const maxAliasCount = 10_000;

function parseYaml(text: string): Parsed {
  const document = parseDocument(text, yamlOptions);
  const [first] = document.errors;
  if (first) return failed({ from: first.pos[0], to: first.pos[1] }, first.message);
  const locate = locator(text, (path) => {
    const parent = document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))
      : undefined;
    const node = pair?.value ?? document.getIn(path, true);
    const value = yamlRange(node);
    return value && { key: yamlRange(pair?.key), value, isScalar: isScalar(node) };
  });
  // An alias can make a value contain itself, which this refuses as JSON would.
  return { value: JSON.parse(JSON.stringify(document.toJS({ maxAliasCount }))), locate };
}

/** Reads YAML, or JSON that may have comments and trailing commas. */
export function parseSource(text: string): Parsed {
  if (text.trim() === "") return failed({ from: 0, to: 0 }, "Write a schema, or pick an example.");
  try {
    return syntaxOf("config", text) === "json" ? parseJson(text) : parseYaml(text);
  } catch (error) {
    const cause = messageOf(error).startsWith("Excessive alias count")
      ? `An anchor is used more than ${maxAliasCount.toLocaleString("en")} times.`
      : messageOf(error);
    return failed(lineAt(text, 0), `This can’t be read: ${cause}`);
  }
}
