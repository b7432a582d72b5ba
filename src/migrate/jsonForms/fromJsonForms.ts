import { checkArguments } from "../checkArguments.js";
import { Conversion } from "../Conversion.js";
import type { Target } from "../fields.js";
import type { Migration, MigrationOptions } from "../Migration.js";
import type { Setting } from "../Settings.js";
import { arrange } from "./arrange.js";
import { ElementReader } from "./ElementReader.js";

function convertLayout(conversion: Conversion, base: Target, source: Setting): void {
  const reader = new ElementReader(conversion, base);
  const all = reader.read(source, { sections: [], showRules: [] });
  arrange(conversion, base, { all, sections: reader.sections, at: source.at });
  for (const detail of reader.details) convertLayout(conversion, detail.base, detail.source);
}

/**
 * Turns a JSON Forms `uischema` into hints and layout, and lists what it can't carry over.
 * @throws {SchemaError} if the schema doesn't compile, or the uischema is not one.
 */
export function fromJsonForms<Schema extends object>(
  schema: Schema,
  uischema: object = { type: "Control", scope: "#" },
  options: MigrationOptions = {},
): Migration<Schema> {
  checkArguments(schema, uischema, "jsonForms");
  const conversion = new Conversion(schema, options);
  convertLayout(conversion, conversion.root, { value: uischema, at: [] });
  return conversion.finish();
}
