import { isPlainObject } from "../../base/objects.js";
import type { Path } from "../../base/path.js";
import type { Conversion } from "../Conversion.js";
import type { DataPath, Target } from "../fields.js";
import { itemsOf, Settings, type Setting } from "../Settings.js";
import { resolveScope } from "./resolveScope.js";
import { isEmpty, literal, RuleError, schemaTerm, type Subject } from "./schemaTerm.js";
import { allOf, anyOf, compare, nameFrom, not, type Term } from "./terms.js";

export interface Rule {
  hint: "visibleWhen" | "readOnlyWhen";
  at: Path;
  /** The values that its condition reads. */
  reads: DataPath[];
  /** The hint's expression, as a field of the object at `holder` writes it. */
  termFor: (holder: DataPath) => Term;
}

const effects = new Map<unknown, { hint: Rule["hint"]; isNegated: boolean }>([
  ["SHOW", { hint: "visibleWhen", isNegated: false }],
  ["HIDE", { hint: "visibleWhen", isNegated: true }],
  ["DISABLE", { hint: "readOnlyWhen", isNegated: false }],
  ["ENABLE", { hint: "readOnlyWhen", isNegated: true }],
  ["READONLY", { hint: "readOnlyWhen", isNegated: false }],
  ["WRITABLE", { hint: "readOnlyWhen", isNegated: true }],
]);

function testTerm(settings: Settings, base: Subject, at: Path, isLeaf: boolean): Term {
  const scope = settings.text("scope");
  const test = settings.take(isLeaf ? "expectedValue" : "schema");
  if (!scope || !test) {
    throw new RuleError(at, 'A condition needs a "scope", and a "schema" or an "expectedValue".');
  }
  const target = resolveScope(base, scope.value);
  if (typeof target === "string") throw new RuleError(scope.at, target);
  if (isLeaf) return compare(base.nameOf(target.path), "==", literal(test));

  const isBase = target.path.length === base.path.length;
  const needsValue = settings.flag("failWhenUndefined")?.value === true && !isBase;
  const subject = { ...base, ...target, isPresent: isBase || needsValue };
  const term = schemaTerm(subject, test);
  return needsValue ? allOf([not(isEmpty(subject)), term]) : term;
}

function conditionTerm(conversion: Conversion, base: Subject, condition: Setting): Term {
  const { value, at } = condition;
  if (isPlainObject(value) && typeof value.validate === "function") {
    throw new RuleError([...at, "validate"], "A function can't become an expression.");
  }
  const settings = new Settings(conversion, condition);
  const type = settings.peek("type")?.value;
  if (type === "AND" || type === "OR" || type === "LEAF") settings.take("type");
  let term: Term;
  if (type === "AND" || type === "OR") {
    const conditions = settings.list("conditions");
    if (!conditions) throw new RuleError(at, `An ${type} condition needs a list of "conditions".`);
    const terms = itemsOf(conditions).map((one) => conditionTerm(conversion, base, one));
    term = type === "AND" ? allOf(terms) : anyOf(terms);
  } else {
    term = testTerm(settings, base, at, type === "LEAF");
  }
  settings.noteTheRest();
  return term;
}

/** Undefined, with a note, for a rule that can't be carried over whole. */
export function readRule(conversion: Conversion, base: Target, source: Setting): Rule | undefined {
  const { at } = source;
  const settings = new Settings(conversion, source);
  const effect = effects.get(settings.take("effect")?.value);
  const condition = settings.take("condition");
  settings.noteTheRest();
  if (!effect || !condition) {
    const names = [...effects.keys()].join(", ");
    conversion.note(at, `A rule needs a "condition", and an "effect" that is one of ${names}.`);
    return undefined;
  }
  const write = (nameOf: Subject["nameOf"]): Term => {
    const term = conditionTerm(conversion, { ...base, nameOf, isPresent: true }, condition);
    return effect.isNegated ? not(term) : term;
  };

  const reads: DataPath[] = [];
  try {
    write((path) => {
      reads.push(path);
      return nameFrom(base.path, path);
    });
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    conversion.note(error.at, error.message);
    conversion.note(at, `This rule is left out. Write it as a "${effect.hint}" hint.`);
    return undefined;
  }
  const termFor = (holder: DataPath): Term => write((path) => nameFrom(holder, path));
  return { hint: effect.hint, at, reads, termFor };
}
