import { parametersIn, type Operation, type Parameter } from "./operations.js";

/** A path with `{}` for each parameter, and no closing slash. */
export function literalTemplate(path: string): string {
  return path.replaceAll(/\{[^}]*\}/g, "{}").replace(/\/+$/, "");
}

/** The same without a format's suffix, so that `/books.json` meets `/books/{id}.json`. */
export function templateOf(path: string): string {
  return literalTemplate(path.replace(/\.(json|\{_?format\})$/, ""));
}

export function segmentsOf(template: string): string[] {
  return template.split("/").filter((segment) => segment !== "");
}

export function nounOf(template: string): string {
  return segmentsOf(template).at(-1) ?? "";
}

/** The parameters in an operation's path, in their order there. */
export function pathParameters(operation: Operation): Pick<Parameter, "name" | "schema">[] {
  const declared = parametersIn(operation, "path");
  const path = operation.path.replace(/\.\{_?format\}$/, "");
  return Array.from(
    path.matchAll(/\{([^}]*)\}/g),
    ([, name = ""]) => declared.find((each) => each.name === name) ?? { name, schema: {} },
  );
}

/** A document's operations, by the template of their path. */
export class Paths {
  private readonly byTemplate = new Map<string, Operation[]>();

  constructor(operations: readonly Operation[], toTemplate = templateOf) {
    for (const operation of operations) {
      const template = toTemplate(operation.path);
      this.byTemplate.set(template, [...this.at(template), operation]);
    }
  }

  at(template: string): Operation[] {
    return this.byTemplate.get(template) ?? [];
  }

  find(method: string, template: string): Operation | undefined {
    return this.at(template).find((operation) => operation.method === method);
  }

  hasItemPath(template: string): boolean {
    return this.byTemplate.has(`${template}/{}`);
  }

  /** The GETs one fixed word further down, such as `/pet/findByStatus`. */
  viewsOf(template: string): Operation[] {
    return [...this.byTemplate.keys()]
      .filter(
        (other) =>
          other.startsWith(`${template}/`) && /^[^/{}]+$/.test(other.slice(template.length + 1)),
      )
      .flatMap((other) => this.find("GET", other) ?? []);
  }

  /** An operation on one of the collection's records, or on something under one. */
  firstBelowItem(template: string): Operation | undefined {
    const below = [...this.byTemplate.keys()].find((other) => other.startsWith(`${template}/{}/`));
    return this.at(`${template}/{}`)[0] ?? this.at(below ?? "")[0];
  }

  /** Each path that could be a collection's, parents before their children. */
  collectionTemplates(): string[] {
    const all = Array.from(this.byTemplate.keys(), (template) => template.replace(/\/\{\}$/, ""));
    const candidates = [...new Set(all)].filter((template) => /\/[^/{}]+$/.test(template));
    return candidates.toSorted((a, b) => segmentsOf(a).length - segmentsOf(b).length);
  }
}
