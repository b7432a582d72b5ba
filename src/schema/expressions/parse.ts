import jsep from "jsep";
import type { Path } from "../../base/path.js";
import { maxExpressionLength } from "../sources/limits.js";
import { didYouMean } from "../suggest.js";
import { functions } from "./functions.js";
import { binaryOperators, isTrue, unaryOperators } from "./operators.js";

/** A parsed expression: a pure function of the values that it names. */
export interface Expression {
  /** Each name it reads, such as `["$parent", "lines", "amount"]`. */
  names: Path[];
  /** `values` are those of `names`, in order. */
  run: Term;
}

type Term = (values: readonly unknown[], timezone: string | undefined) => unknown;

type Syntax = { [Node in jsep.CoreExpression as Node["type"]]: Node };

function is<Type extends keyof Syntax>(node: jsep.Expression, type: Type): node is Syntax[Type] {
  return node.type === type;
}

function readName(node: jsep.Expression): Path {
  if (is(node, "Identifier")) return [node.name];
  if (is(node, "MemberExpression")) {
    const { object, property, computed } = node;
    if (!computed && is(property, "Identifier")) return [...readName(object), property.name];
    const key = is(property, "Literal") ? property.value : undefined;
    if (typeof key === "string" || typeof key === "number") return [...readName(object), key];
    throw new Error("Only a number or quoted text may stand in square brackets.");
  }
  throw new Error("Expected one expression, such as \"plan == 'team'\".");
}

function toCall({ callee, arguments: given }: jsep.CallExpression, names: Path[]): Term {
  const name = readName(callee).join(".");
  const definition = functions.get(name);
  if (!definition) {
    const known = [...functions.keys()];
    const advice = didYouMean(name, known) || ` Use one of: ${known.join(", ")}.`;
    throw new Error(`"${name}" is not a function.${advice}`);
  }
  const [fewest, most] = definition.arity;
  if (given.length < fewest || given.length > most) {
    const wanted = given.length < fewest ? `at least ${fewest}` : `at most ${most}`;
    throw new Error(`"${name}" was given ${given.length} arguments, and takes ${wanted}.`);
  }
  const terms = given.map((one) => toTerm(one, names));
  return (values, zone) =>
    definition.run(
      terms.map((term) => term(values, zone)),
      zone,
    );
}

function refuseOperator(operator: string): never {
  throw new Error(`"${operator}" is not an operator of this language.`);
}

function toTerm(node: jsep.Expression, names: Path[]): Term {
  if (is(node, "Literal")) return () => node.value;
  if (is(node, "CallExpression")) return toCall(node, names);
  if (is(node, "ArrayExpression")) {
    const items = node.elements.flatMap((item) => (item ? [toTerm(item, names)] : []));
    return (values, zone) => items.map((item) => item(values, zone));
  }
  if (is(node, "UnaryExpression")) {
    const apply = unaryOperators.get(node.operator) ?? refuseOperator(node.operator);
    const operand = toTerm(node.argument, names);
    return (values, zone) => apply(operand(values, zone));
  }
  if (is(node, "BinaryExpression")) {
    const apply = binaryOperators.get(node.operator) ?? refuseOperator(node.operator);
    const [left, right] = [toTerm(node.left, names), toTerm(node.right, names)];
    return (values, zone) => apply(left(values, zone), right(values, zone));
  }
  if (is(node, "ConditionalExpression")) {
    const test = toTerm(node.test, names);
    const [yes, no] = [toTerm(node.consequent, names), toTerm(node.alternate, names)];
    return (values, zone) => (isTrue(test(values, zone)) ? yes : no)(values, zone);
  }
  const index = names.push(readName(node)) - 1;
  return (values) => values[index];
}

function readSyntax(source: string): jsep.Expression {
  try {
    return jsep(source);
  } catch (error) {
    const cause = error instanceof RangeError ? "It is nested too deeply" : String(error);
    const advice = /[^=!<>]=[^=]/.test(source) ? ' Did you mean "=="?' : "";
    const message = `The expression can't be read. ${cause.replace("Error: ", "")}.${advice}`;
    throw new Error(message, { cause: error });
  }
}

const parsed = new Map<string, Expression>();

/** Throws an error that says what is wrong. The result is interpreted, never run as code. */
export function parseExpression(source: string): Expression {
  let expression = parsed.get(source);
  if (expression) return expression;
  if (source.length > maxExpressionLength) {
    throw new Error(
      "The expression is longer than 2,000 characters. Split it into computed fields.",
    );
  }
  const names: Path[] = [];
  expression = { run: toTerm(readSyntax(source), names), names };
  if (parsed.size > 10_000) parsed.clear();
  parsed.set(source, expression);
  return expression;
}
