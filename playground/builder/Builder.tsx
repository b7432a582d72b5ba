import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Empty } from "../controls/Empty.js";
import { syntaxOf } from "../sources/formats.js";
import { parseSource } from "../sources/parse.js";
import { printJson } from "../sources/printJson.js";
import {
  isObject,
  isSame,
  listOf,
  valueAt,
  type JsonObject,
  type Path,
} from "../sources/values.js";
import { AddField } from "./AddField.js";
import { addField, changeField, moveField, removeField } from "./editFields.js";
import { FieldList } from "./FieldList.js";
import { flatten, outlineOf, type FieldEntry } from "./outline.js";
import { Properties } from "./Properties.js";

interface BuilderProps {
  text: string;
  onChange: (text: string) => void;
  /** For a change that throws text away, which is announced and can be undone. */
  onDiscard: (text: string, message: string) => void;
  onSelect: (path: Path) => void;
}

function Outline(props: BuilderProps & { config: JsonObject }): ReactNode {
  const { config, text, onChange } = props;
  // `turn` counts the selections, so that each starts a new form while a move keeps its own.
  const [selection, setSelection] = useState<{ path: Path; turn: number }>({
    path: ["fields", 0],
    turn: 0,
  });
  const [announcement, announce] = useState("");
  const list = useRef<HTMLDivElement>(null);
  const entries = useMemo(() => outlineOf(config), [config]);
  const selected = flatten(entries).find(({ path }) => isSame(path, selection.path));

  useEffect(() => {
    list.current?.querySelector("[data-selected]")?.scrollIntoView({ block: "nearest" });
  }, [selection]);

  function select(path: Path, isSameField = false): void {
    setSelection(({ turn }) => ({ path, turn: isSameField ? turn : turn + 1 }));
    props.onSelect(path);
  }

  function add(field: JsonObject, into: Path, index: number): void {
    onChange(addField(text, into, index, field));
    select([...into, index]);
    announce(`Added a field at position ${index + 1}.`);
  }

  /** A new field goes into the selected group or list, or else after the selected field. */
  function addNew(field: JsonObject): void {
    if (selected && !selected.inside) return add(field, selected.list, selected.index + 1);
    const into = selected?.inside ?? ["fields"];
    add(field, into, listOf(valueAt(config, into)).length);
  }

  function move(entry: FieldEntry, to: number): void {
    const moved = moveField(text, entry, to);
    if (moved === text) return;
    onChange(moved);
    select([...entry.list, to], entry === selected);
    announce(`Moved ${entry.name} to position ${to + 1} of ${entry.siblings.length}.`);
  }

  function remove(entry: FieldEntry): void {
    props.onDiscard(removeField(text, entry), `Removed ${entry.name}.`);
    const last = entry.siblings.length - 2;
    const holder = flatten(entries).find(({ children }) => children.includes(entry));
    select(last < 0 && holder ? holder.path : [...entry.list, Math.min(entry.index, last)]);
  }

  return (
    <>
      <div className="bar">
        <h2>Fields</h2>
        <AddField onAdd={addNew} />
      </div>
      <div ref={list} className="builder-fields">
        <FieldList
          entries={entries}
          selected={selected}
          onSelect={({ path }) => select(path)}
          onMove={move}
        />
        {entries.length === 0 && <p className="hint">No fields yet.</p>}
      </div>
      <p className="ft-visually-hidden" role="status">
        {announcement}
      </p>
      {selected && (
        <>
          <div className="bar builder-actions">
            <h2>{selected.name || "Field"}</h2>
            <Button
              variant="quiet"
              icon="up"
              label="Move field up"
              aria-disabled={selected.index === 0}
              onClick={() => move(selected, selected.index - 1)}
            />
            <Button
              variant="quiet"
              icon="down"
              label="Move field down"
              aria-disabled={selected.index === selected.siblings.length - 1}
              onClick={() => move(selected, selected.index + 1)}
            />
            <Button
              variant="quiet"
              icon="copy"
              label="Duplicate field"
              onClick={() => add(selected.field, selected.list, selected.index + 1)}
            />
            <Button
              variant="quiet"
              icon="trash"
              label="Remove field"
              onClick={() => remove(selected)}
            />
          </div>
          <div key={selection.turn} className="builder-panel">
            <Properties
              entry={selected}
              onChange={(field) => onChange(changeField(text, selected, field))}
            />
          </div>
        </>
      )}
    </>
  );
}

/** Edits a field config's text, which stays the only copy: both always show the same. */
export function Builder(props: BuilderProps): ReactNode {
  const { text, onDiscard } = props;
  const parsed = useMemo(() => parseSource(text.trim() === "" ? "{}" : text), [text]);
  const current = !parsed.problem && isObject(parsed.value) ? parsed.value : undefined;
  const [config, setConfig] = useState(current);
  if (current && current !== config) setConfig(current);

  if (current && syntaxOf("config", text) === "yaml") {
    return (
      <Empty title="The builder edits JSON">
        <p>This config is YAML. Converting it drops its comments.</p>
        <Button onClick={() => onDiscard(`${printJson(current)}\n`, "Converted to JSON.")}>
          Convert to JSON
        </Button>
      </Empty>
    );
  }
  return (
    <>
      <div className="builder-body" inert={!current}>
        {config && <Outline {...props} text={text.trim() === "" ? "{}\n" : text} config={config} />}
      </div>
      {!current && <p className="stale">The builder waits until the JSON can be read.</p>}
    </>
  );
}
