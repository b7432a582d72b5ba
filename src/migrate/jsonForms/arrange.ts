import { startsWith, type Path } from "../../base/path.js";
import { quote } from "../../schema/suggest.js";
import type { Conversion } from "../Conversion.js";
import { declaredKeys, descend, findProperty, type Target } from "../fields.js";
import { hide } from "../widgets.js";
import { applyLock, sharedRules, showWhen } from "./applyRules.js";
import { layOut, type Member } from "./layOut.js";
import type { Placement, Section } from "./Placement.js";
import type { Rule } from "./readRule.js";

// JSON Forms places controls freely, where a form here follows the shape of its data. So the list
// of controls is regrouped by object, and each section goes to the object that can draw it.

interface Plan {
  conversion: Conversion;
  /** Every control of the layout. */
  all: readonly Placement[];
  /** The place of the layout. */
  at: Path;
  /** The sections that have found a place. */
  drawn: Set<Section>;
}

const repeated =
  "A field is shown once, and another control shows this one. Its label and input apply there, but not its place or its read-only state. Remove one of them.";

function membersOf({ path }: Target, placements: readonly Placement[]): Member[] {
  const members = new Map<string, Member>();
  for (const placement of placements) {
    const key = placement.path[path.length] ?? "";
    const member = members.get(key);
    if (member) member.placements.push(placement);
    else members.set(key, { key, placements: [placement] });
  }
  return [...members.values()];
}

/** Hides the properties that no control shows, and gives their keys. */
function hideTheRest({ conversion, at }: Plan, object: Target, members: Member[]): string[] {
  if (object.node.kind !== "object") return [];
  const keys = declaredKeys(object.node).filter((key) => members.every((one) => one.key !== key));
  const properties = keys
    .map((key) => findProperty(object, key))
    .filter((property) => typeof property !== "string");
  for (const property of properties) hide(conversion, property, at);
  if (properties.length > 0) {
    const names = properties.map(({ path }) => quote(path.join("."))).join(", ");
    conversion.note(
      at,
      `No control shows ${names}. Each is hidden but still sent and validated, so give it a control if it may be missing or wrong.`,
    );
  }
  return properties.flatMap(({ path }) => path.slice(-1));
}

function arrangeField(plan: Plan, own: Placement[], inner: Placement[], applied: Rule[]): void {
  const { conversion } = plan;
  const [first, ...others] = own;
  if (!first) return;
  for (const { at } of [...others, ...inner]) conversion.note(at, repeated);
  const ownRules = own.flatMap(({ showRules }) => showRules);
  for (const rule of inner.flatMap(({ showRules }) => showRules)) {
    if (!ownRules.includes(rule))
      conversion.note(
        rule.at,
        "Another control shows the whole object, so this can't hide a part of it.",
      );
  }
  if (first.span) conversion.set(first.path, { span: first.span.value }, first.span.at);
  const cases = own.map(({ showRules }) => showRules.filter((rule) => !applied.includes(rule)));
  showWhen(conversion, first.path, cases);
  applyLock(conversion, first);
}

/** Whether a section, with the others of its Categorization, lies wholly in one nested object. */
function liesDeeper({ all, drawn }: Plan, section: Section, { path }: Target): boolean {
  const isKin = (one: Section): boolean =>
    one === section || (one.pages !== undefined && one.pages === section.pages);
  const held = all.filter(({ sections }) => sections.some(isKin));
  const inner = held[0]?.path.slice(0, path.length + 1) ?? [];
  const isInside = (one: Placement): boolean =>
    one.path.length > inner.length && startsWith(one.path, inner);
  return !drawn.has(section) && held.every(isInside);
}

/** A Group that holds all that is shown of a nested object is that object's title. */
function takeTitle({ conversion, drawn }: Plan, object: Target, placements: Placement[]): void {
  const section = placements[0]?.sections.findLast(
    (one) =>
      !one.pages && !drawn.has(one) && placements.every(({ sections }) => sections.includes(one)),
  );
  if (!section) return;
  const { title, description, at } = section;
  drawn.add(section);
  if (title !== "") conversion.set(object.path, { label: title }, at);
  if (description !== undefined) conversion.set(object.path, { help: description }, at);
}

function arrangeObject(plan: Plan, object: Target, placements: Placement[], applied: Rule[]): void {
  const { conversion, all, drawn } = plan;
  const members = membersOf(object, placements);
  const hiddenKeys = hideTheRest(plan, object, members);
  const open = new Set(
    [...new Set(placements.flatMap(({ sections }) => sections))].filter(
      (section) => !drawn.has(section) && !liesDeeper(plan, section, object),
    ),
  );
  for (const section of layOut(conversion, object.path, members, hiddenKeys, (one) =>
    open.has(one),
  )) {
    drawn.add(section);
  }

  for (const { key, placements: held } of members) {
    const member = descend(object, [key]);
    if (!member) continue;
    const own = held.filter(({ path }) => path.length === member.path.length);
    const inner = held.filter((one) => !own.includes(one));
    if (own.length > 0) {
      arrangeField(plan, own, inner, applied);
      continue;
    }
    // A section that also holds other fields can't be drawn inside this object.
    const isLocal = (section: Section): boolean =>
      all.every((one) => !one.sections.includes(section) || inner.includes(one));
    const local = inner.map((one) => ({ ...one, sections: one.sections.filter(isLocal) }));
    const shared = sharedRules(member.path, inner).filter((rule) => !applied.includes(rule));
    showWhen(conversion, member.path, [shared]);
    takeTitle(plan, member, local);
    arrangeObject({ ...plan, all: local }, member, local, [...applied, ...shared]);
  }
}

/** A control of scope "#" shows everything, and has no siblings for a rule to read. */
function arrangeWhole(conversion: Conversion, whole: Placement, all: Placement[]): void {
  for (const { at } of all.filter((one) => one !== whole)) conversion.note(at, repeated);
  const { lock, showRules } = whole;
  const isFixed = lock !== undefined && "value" in lock;
  if (isFixed) applyLock(conversion, whole);
  for (const { at } of isFixed || !lock ? showRules : [...showRules, lock]) {
    conversion.note(
      at,
      "A rule can't apply to the whole of a form or an item. Put it on its fields.",
    );
  }
}

/** Turns the controls of one layout into the order, sections, spans and rules of their fields. */
export function arrange(
  conversion: Conversion,
  base: Target,
  layout: { all: Placement[]; sections: readonly Section[]; at: Path },
): void {
  const { all, sections, at } = layout;
  const drawn = new Set<Section>();
  const whole = all.find(({ path }) => path.length === base.path.length);
  if (whole) arrangeWhole(conversion, whole, all);
  else if (all.length > 0) arrangeObject({ conversion, all, at, drawn }, base, all, []);

  for (const section of sections.filter((one) => !drawn.has(one))) {
    const { title, description } = section;
    if (title === "" && description === undefined) continue;
    conversion.note(
      section.at,
      `The heading ${quote(title || description)} is left out: sections can't be nested, and each needs a field of its own. For more, place fields with SchemaField.`,
    );
  }
}
