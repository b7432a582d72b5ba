import { getOwn, isPlainObject } from "../../base/objects.js";
import type { Path } from "../../base/path.js";
import { quote } from "../../schema/suggest.js";
import type { Conversion } from "../Conversion.js";
import { descend, type Target } from "../fields.js";
import { itemsOf, Settings, type Setting } from "../Settings.js";
import { advice } from "./advice.js";
import { convertControl, readLabel } from "./convertControl.js";
import type { Pages, Placement, Section, Surroundings } from "./Placement.js";
import { placeInRow } from "./placeInRow.js";
import { readRule } from "./readRule.js";
import { resolveScope } from "./resolveScope.js";

interface Element {
  type: unknown;
  at: Path;
  members: Settings;
  options: Settings;
  around: Surroundings;
}

const layouts = new Set<unknown>([
  "VerticalLayout",
  "HorizontalLayout",
  "Group",
  "Categorization",
  "Category",
]);

const typeOf = ({ value }: Setting): unknown => getOwn(value, "type");

const inside = (around: Surroundings, section: Section | undefined): Surroundings =>
  section ? { ...around, sections: [...around.sections, section] } : around;

/** Flattens a tree of elements, whose scopes start at `base`, into a list of its controls. */
export class ElementReader {
  readonly sections: Section[] = [];
  /** The `detail` layouts, whose scopes start at a list's item or an object. */
  readonly details: { base: Target; source: Setting }[] = [];
  private readonly conversion: Conversion;
  private readonly base: Target;

  constructor(conversion: Conversion, base: Target) {
    this.conversion = conversion;
    this.base = base;
  }

  read(source: Setting, outer: Surroundings, pages?: Pages): Placement[] {
    const { conversion } = this;
    const { value, at } = source;
    const members = new Settings(conversion, source);
    if (!isPlainObject(value)) return [];
    const type = members.take("type")?.value;
    const options = new Settings(conversion, members.take("options"));
    const element = { type, at, members, options, around: this.surround(outer, members, options) };

    const isControl = type === "Control" || type === "ListWithDetail";
    if (type === "Label") {
      conversion.note(at, 'Text needs fields to head. Use the "help" hint of the field beside it.');
      return [];
    }
    if (!isControl && !layouts.has(type)) {
      const message = `${quote(type)} is not a known type of element, so it is read as a plain control or layout. A renderer of your own can become a widget.`;
      conversion.note(type === undefined ? at : [...at, "type"], message);
    }
    const hasScope = isControl || (!layouts.has(type) && members.peek("scope"));
    const placements = hasScope ? this.readControl(element) : this.readLayout(element, pages);
    if (!placements) return [];
    const { lock } = element.around;
    if (lock && lock !== outer.lock && placements.every((one) => one.lock !== lock)) {
      conversion.note(lock.at, "Every control in this layout overrides this. Remove it.");
    }
    members.noteTheRest(advice);
    options.noteTheRest(advice);
    return placements;
  }

  private surround(outer: Surroundings, members: Settings, options: Settings): Surroundings {
    const written = members.take("rule");
    const rule = written && readRule(this.conversion, this.base, written);
    const option = options.flag("readonly") ?? options.flag("readOnly");
    if (rule?.hint !== "readOnlyWhen") {
      const showRules = rule ? [...outer.showRules, rule] : outer.showRules;
      return { ...outer, showRules, lock: option ?? outer.lock };
    }
    if (option) this.conversion.note(option.at, "The element's rule overrides this. Remove it.");
    return { ...outer, lock: rule };
  }

  private readControl({ type, at, members, options, around }: Element): Placement[] | undefined {
    const { conversion } = this;
    const scope = members.text("scope");
    const target = scope ? resolveScope(this.base, scope.value) : 'A control needs a "scope".';
    if (typeof target === "string") {
      conversion.note(at, `This control is left out. ${target}`);
      return undefined;
    }
    if (type === "ListWithDetail") {
      conversion.note(
        [...at, "type"],
        "All items are shown one below the other, with no list to pick from.",
      );
    }
    convertControl(conversion, target, members, options);
    const detail = options.take("detail");
    if (detail) this.readDetail(target, detail);
    return [{ ...target, ...around, at }];
  }

  private readDetail(target: Target, source: Setting): void {
    const { value, at } = source;
    const { kind } = target.node;
    const base = kind === "list" ? descend(target, ["*"]) : target;
    if (base && kind !== "scalar" && isPlainObject(value)) {
      this.details.push({ base, source });
    } else if (kind === "list" && typeof value === "string" && /^generated?$/i.test(value)) {
      this.conversion.set(target.path, { display: "cards" }, at);
    } else {
      this.conversion.note(
        at,
        "Only a layout that is written here, on a list or an object, is carried over.",
      );
    }
  }

  private readLayout(element: Element, pages: Pages | undefined): Placement[] | undefined {
    const { type, at, members, options } = element;
    const children = itemsOf(members.list("elements"));
    const section = this.openSection(element, pages);
    const around = inside(element.around, section);
    let rows: Placement[][];
    if (type === "Categorization") {
      const isStepper = options.peek("variant")?.value === "stepper";
      if (isStepper) options.take("variant");
      if (isStepper && options.peek("showNavButtons")?.value) options.take("showNavButtons");
      const own: Pages = { type: isStepper ? "wizard" : "tabs", at };
      rows = children.map((child) => this.read(child, around, pages ?? own));
      if (!rows.flat().some(({ sections }) => sections.some((one) => one.pages === own))) {
        this.conversion.note(
          at,
          "Its tabs or steps are left out. They take Category elements, and no Categorization around it.",
        );
      }
    } else {
      rows = this.readChildren(children, around, section);
    }
    const placements = rows.flat();
    if (placements.length === 0) {
      this.conversion.note(at, "This holds no control, so it is left out.");
      return undefined;
    }
    if (type === "HorizontalLayout") placeInRow(this.conversion, rows, at);
    return placements;
  }

  private openSection({ type, at, members }: Element, pages?: Pages): Section | undefined {
    if (type !== "Group" && type !== "Category") return undefined;
    let title = readLabel(this.conversion, members.take("label"))?.value;
    if (title === undefined && type === "Category" && pages) {
      const key = members.peek("i18n")?.value;
      title = typeof key === "string" ? key : String(Number(at.at(-1)) + 1);
      this.conversion.note(at, `This has no label, so it is titled ${quote(title)}. Give it one.`);
    }
    const section = { title: title ?? "", at, pages: type === "Category" ? pages : undefined };
    this.sections.push(section);
    return section;
  }

  /** A Label describes the section that it opens. Any other heads the controls after it. */
  private readChildren(children: Setting[], around: Surroundings, own?: Section): Placement[][] {
    let heading: Section | undefined;
    return children.flatMap((child, index) => {
      const type = typeOf(child);
      if (type === "Group" || type === "Categorization") heading = undefined;
      if (type !== "Label") return [this.read(child, inside(around, heading))];
      const members = new Settings(this.conversion, child);
      members.take("type");
      const text = members.text("text")?.value;
      members.noteTheRest({
        ...advice,
        rule: "A heading shows for as long as a field under it does.",
      });
      if (text === undefined) this.conversion.note(child.at, 'A label needs a "text".');
      else if (own && index === 0) own.description = text;
      else {
        heading = { title: text, at: child.at };
        this.sections.push(heading);
      }
      return [];
    });
  }
}
