import { checkArguments } from "../checkArguments.js";
import { Conversion } from "../Conversion.js";
import { descend } from "../fields.js";
import { hasButton } from "../listButtons.js";
import type { Migration, MigrationOptions } from "../Migration.js";
import { Settings, type Setting } from "../Settings.js";
import { advice } from "./advice.js";
import { convertField, readLevel } from "./convertField.js";
import { buttons } from "./convertSettings.js";
import { placesOf } from "./schemaPlaces.js";

const endless =
  'The schema is recursive or very large, so this reaches only its first levels. For all of them, put the hints under "x-ui" in the definition.';

function convertGlobalOptions(conversion: Conversion, source: Setting): void {
  const settings = new Settings(conversion, source);
  const { places, cutRefs } = placesOf(conversion.schema);
  const targets = places.flatMap(({ path }) => descend(conversion.root, path) ?? []);
  for (const [name, button] of buttons) {
    const setting = settings.flag(name);
    if (!setting) continue;
    const { value, at } = setting;
    const lists = targets.filter(({ node }) => node.kind !== "object" && hasButton(node, button));
    for (const { path } of lists) conversion.set(path, { [button]: value }, at);
    if (lists.length === 0) conversion.note(at, "The schema has no list that is drawn as rows.");
    else if (cutRefs.size > 0) conversion.note(at, endless);
  }
  settings.noteTheRest(advice);
}

function convertDefinitions(conversion: Conversion, source: Setting): void {
  const definitions = new Map(new Settings(conversion, source).takeAll());
  const { places, cutRefs } = placesOf(conversion.schema);
  const used = new Set<string>();
  // Deepest first, so that what an outer definition says of an inner one wins.
  for (const { path, refs } of places.toReversed()) {
    for (const ref of refs.toReversed()) {
      const definition = definitions.get(ref);
      const target = definition && descend(conversion.root, path);
      if (!target) continue;
      used.add(ref);
      convertField(conversion, target, readLevel(conversion, definition));
    }
  }
  for (const [ref, { at }] of definitions) {
    if (cutRefs.has(ref)) conversion.note(at, endless);
    else if (!used.has(ref)) conversion.note(at, 'No field of the schema has this "$ref".');
  }
}

/**
 * Turns a react-jsonschema-form `uiSchema` into hints, and lists what it can't carry over.
 * @throws {SchemaError} if the schema doesn't compile, or the uiSchema is not one.
 */
export function fromRjsf<Schema extends object>(
  schema: Schema,
  uiSchema: object = {},
  options: MigrationOptions = {},
): Migration<Schema> {
  checkArguments(schema, uiSchema, "rjsf");
  const conversion = new Conversion(schema, options);
  const level = readLevel(conversion, { value: uiSchema, at: [] });

  const globalOptions = level.settings.take("globalOptions");
  if (globalOptions) convertGlobalOptions(conversion, globalOptions);
  const definitions = level.settings.take("definitions");
  if (definitions) convertDefinitions(conversion, definitions);
  const submitButton = new Settings(conversion, level.settings.take("submitButtonOptions"));
  const submitText = submitButton.text("submitText");
  submitButton.noteTheRest(advice);
  convertField(conversion, conversion.root, level);

  const migration = conversion.finish();
  if (submitText) migration.props.submitLabel = submitText.value;
  return migration;
}
