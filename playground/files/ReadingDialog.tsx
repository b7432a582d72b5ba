import { defaultComponents, SchemaTable } from "formtable";
import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { messageOf } from "../sources/values.js";
import { questionsAbout, type Question } from "./questions.js";
import { countOf, leftOutRows, readTable, type Answers, type TableReading } from "./readTables.js";

const { Dialog, Select } = defaultComponents;

const previewRows = 5;
const mostListed = 50;

interface ChoiceProps extends Pick<Question, "label" | "value"> {
  options: { value: string; label: string }[];
  isOpen?: boolean;
  onChange: (value: string) => void;
}

function Choice({ label, value = "", options, isOpen, onChange }: ChoiceProps): ReactNode {
  const id = useId();
  const none = { value: "", label: isOpen ? "Choose one" : "As the file suggests" };
  return (
    <div className="answer">
      <label htmlFor={id}>{label}</label>
      <Select
        id={id}
        size="m"
        stretch
        aria-invalid={isOpen || undefined}
        options={value === "" ? [none, ...options] : options}
        value={value}
        onChange={onChange}
      />
    </div>
  );
}

function Findings({ table }: { table: TableReading }): ReactNode {
  const { rows, config } = table;
  const leftOut = leftOutRows(table);
  const shown = rows.slice(0, previewRows);
  return (
    <>
      {shown.length > 0 && (
        <SchemaTable
          aria-label="The first rows"
          schema={config}
          data={shown}
          identifier={(row) => shown.indexOf(row)}
          searchable={false}
          filterable={false}
        />
      )}
      {leftOut.length > 0 && (
        <ul className="left-out" aria-label="Left out" tabIndex={0}>
          {leftOut.slice(0, mostListed).map(({ row, reason }) => (
            <li key={row}>
              {row > 0 && <strong>Row {row}</strong>} {reason}
            </li>
          ))}
          {leftOut.length > mostListed && (
            <li>And {countOf(leftOut.length - mostListed, "more row")}</li>
          )}
        </ul>
      )}
    </>
  );
}

interface ReadingDialogProps {
  file: File;
  tables: readonly TableReading[];
  onOpen: (tables: readonly TableReading[]) => void;
  onClose: () => void;
}

/** Shows how a CSV file or each sheet was read, over its first rows, and lets the user change it. */
export function ReadingDialog(props: ReadingDialogProps): ReactNode {
  const { file, onOpen, onClose } = props;
  const [tables, setTables] = useState(props.tables);
  const [shown, show] = useState(0);
  const [pending, setPending] = useState(0);
  const [failure, setFailure] = useState<string>();
  const latest = useRef<Answers[]>([]);
  const table = tables[shown];
  if (!table) return null;

  async function reread(asked: TableReading, answers: Answers): Promise<void> {
    latest.current[shown] = answers;
    setTables((now) => now.with(shown, { ...asked, answers }));
    setPending((count) => count + 1);
    setFailure(undefined);
    try {
      const next = await readTable(file, asked.sheet, answers);
      if (latest.current[shown] === answers) setTables((now) => now.with(shown, next));
    } catch (error) {
      setFailure(messageOf(error));
    }
    setPending((count) => count - 1);
  }

  const total = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  const leftOut = leftOutRows(table).filter(({ row }) => row > 0).length;
  const counts = `${countOf(table.rows.length, "row")} read, ${leftOut.toLocaleString("en")} left out`;
  const sheets = tables.map(({ sheet = "", rejected }, at) => ({
    value: String(at),
    label:
      rejected.length > 0 ? `${sheet} (${countOf(rejected.length, "row")} with errors)` : sheet,
  }));
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={pending > 0 || total === 0 || failure !== undefined}
        onClick={() => onOpen(tables)}
      >
        Open {countOf(total, "row")}
        {tables.length > 1 && ` of ${tables.length} sheets`}
      </Button>
    </>
  );
  return (
    <Dialog open size="l" title={`Open ${file.name}`} actions={actions} onClose={onClose}>
      <div className="reading">
        <div className="answers">
          {tables.length > 1 && (
            <Choice
              label="Sheet"
              options={sheets}
              value={String(shown)}
              onChange={(value) => show(Number(value))}
            />
          )}
          {questionsAbout(table).map(({ name, choices, ...question }) => (
            <Choice
              key={name}
              {...question}
              options={choices}
              onChange={(value) => {
                const { answer } = choices.find((choice) => choice.value === value) ?? {};
                void reread(table, { ...table.answers, ...answer });
              }}
            />
          ))}
        </div>
        <p role="status">{failure ?? (pending > 0 ? "Reading…" : counts)}</p>
        <Findings key={shown} table={table} />
      </div>
    </Dialog>
  );
}
