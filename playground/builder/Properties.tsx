import { SchemaForm, type SchemaFormHandle } from "formtable";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { isSame, type JsonObject } from "../sources/values.js";
import { typeOf } from "./fieldTypes.js";
import { namesIn, type FieldEntry } from "./outline.js";
import { hasPlainOptions, panelSchema } from "./panelSchema.js";
import { fromPanel, toPanel } from "./panelValue.js";

interface PropertiesProps {
  entry: FieldEntry;
  onChange: (field: JsonObject) => void;
}

/** One field's settings, as a form that is itself made from a schema. */
export function Properties({ entry, onChange }: PropertiesProps): ReactNode {
  const { field, siblings, index } = entry;
  const form = useRef<SchemaFormHandle>(null);
  const [start] = useState(() => toPanel(field));
  const json = JSON.stringify(field);
  /** The field as the form last knew it. Any other came from the editor, and is put into the form. */
  const known = useRef(json);
  const takenNames = namesIn(siblings.toSpliced(index, 1));

  const follow = useEffectEvent(() => form.current?.setValue(toPanel(field)));
  useEffect(() => {
    if (known.current === json) return;
    known.current = json;
    follow();
  }, [json]);

  function change(value: unknown): void {
    // A new schema makes the form report too, with the values of the field as it was before.
    if (known.current !== json) return;
    const next = fromPanel(field, value, takenNames);
    if (isSame(next, field)) return;
    // Another type brings other settings, which the form has yet to be told.
    if (typeOf(next) === typeOf(field)) known.current = JSON.stringify(next);
    onChange(next);
  }

  const checks = {
    name: (name: unknown) =>
      takenNames.includes(name) ? "Another field has this name" : undefined,
  };
  const hasOptions = typeOf(field).words.includes("options");
  return (
    <SchemaForm
      ref={form}
      aria-label="Field settings"
      autoComplete="off"
      schema={panelSchema(field)}
      value={start}
      validateOn="changing"
      checks={checks}
      onChanging={change}
    >
      {hasOptions && !hasPlainOptions(field) ? (
        <p className="hint">
          Options in groups, or with values that aren’t text, are edited in the JSON.
        </p>
      ) : (
        <></>
      )}
    </SchemaForm>
  );
}
