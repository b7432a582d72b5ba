import { Node } from "ts-morph";
import { Links } from "./Links.js";
import { blocks, code, defaultText, prose, table } from "./markdown.js";
import { printType, type PrintedType } from "./printType.js";
import { keysOf, referenceOf, shapeOf, type Member, type Shape, type Typed } from "./shapes.js";
import { commentOf, nameOf, pathOf, type Export } from "./source.js";

const list = new Intl.ListFormat("en-GB");

/** Prints types and their members, and keeps track of what they mention and what they lack. */
export class Tables {
  readonly links = new Links();
  /** The types that were mentioned and are not exported, in the order of their first mention. */
  readonly related = new Set<Node>();
  /** Each public name with no description, as "file: name". */
  readonly undescribed = new Set<string>();
  /** The component under which each exported type of props is listed. */
  readonly owners = new Map<Node, Export>();
  readonly #names: ReadonlyMap<Node, string>;

  constructor(exports: readonly Export[]) {
    this.#names = new Map(exports.map(({ declaration, name }) => [declaration, name]));
  }

  isExported(declaration: Node): boolean {
    return this.#names.has(declaration);
  }

  print(type: Typed): PrintedType {
    return printType(type, (declaration) => this.#names.get(declaration));
  }

  link(declaration: Node, text = this.#names.get(declaration) ?? nameOf(declaration)): string {
    if (!this.isExported(declaration)) this.related.add(declaration);
    return this.links.to(this.owners.get(declaration)?.declaration ?? declaration, code(text));
  }

  seeAlso(mentions: readonly Node[]): string {
    const links = [...new Set(mentions)].map((one) => this.link(one));
    return links.length === 0 ? "" : `See ${list.format(links)}.`;
  }

  describe(declaration: Node, text = commentOf(declaration).description): string {
    if (text === "") {
      const place = `${pathOf(declaration)}:${declaration.getStartLineNumber()}`;
      this.undescribed.add(`${place} ${nameOf(declaration)}`);
    }
    return prose(text);
  }

  /** A type that names just one of the package's own is itself the link to it. */
  #linked({ text, mentions }: PrintedType): { type: string; more: string } {
    const [first, second] = mentions;
    if (first && !second) return { type: this.link(first, text), more: "" };
    return { type: code(text), more: this.seeAlso(mentions) };
  }

  /** The members of an object that has no name of its own, and too much to say for one cell. */
  #nested({ type }: Member): Member[] {
    if (referenceOf(type)?.declaration || Node.isIndexedAccessTypeNode(type.node)) return [];
    const { members } = shapeOf(type);
    return members.some(({ description }) => description) ? members : [];
  }

  #rows(member: Member, isInput: boolean, prefix = ""): string[][] {
    const name = `${prefix}${member.name}`;
    const nested = this.#nested(member);
    const printed = nested.length > 0 ? { text: "object", mentions: [] } : this.print(member.type);
    const isOptionalTwice = !member.isRequired && Node.isUnionTypeNode(member.type.node);
    const text = isOptionalTwice ? printed.text.replace(/ \| undefined$/, "") : printed.text;
    const { type, more } = this.#linked({ ...printed, text });
    const meaning = `${this.describe(member.declaration, member.description)} ${more}`.trim();
    const row = isInput
      ? [code(name), type, member.isRequired ? "required" : defaultText(member.default), meaning]
      : [code(member.isRequired ? name : `${name}?`), type, defaultText(member.default), meaning];
    return [row, ...nested.flatMap((inner) => this.#rows(inner, isInput, `${name}.`))];
  }

  #bases({ members, bases, omitted }: Shape, noun: string): string {
    if (bases.length === 0) return "";
    const picked = (base: Typed): string[] => {
      const { name, args } = referenceOf(base) ?? {};
      return name === "Pick" ? keysOf(args?.[1]) : [];
    };
    const whole = bases.filter((base) => picked(base).length === 0);
    const names = whole.map((base) => this.#linked(this.print(base)).type);
    const attributes = bases.flatMap(picked).map(code);
    const left = omitted.filter((name) => !members.some((member) => member.name === name));
    const except = left.length === 0 ? "" : `, but for ${list.format(left.map(code))}`;
    const verb = members.length === 0 ? "Has" : "Also has";
    const sentences = [
      names.length > 0 && `${verb} the ${noun}s of ${list.format(new Set(names))}${except}.`,
      attributes.length > 0 && `These go to the element: ${list.format(attributes)}.`,
    ];
    return sentences.filter(Boolean).join(" ");
  }

  /** A table of props or options marks those that are required. Any other marks the optional. */
  members(shape: Shape, noun: "Prop" | "Option" | "Key"): string {
    const isInput = noun !== "Key";
    const members = shape.members.toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired));
    const rows = members.flatMap((member) => this.#rows(member, isInput));
    return blocks(
      table([noun, "Type", "Default", "Meaning"], rows),
      this.#bases(shape, noun.toLowerCase()),
    );
  }
}
