import { useRef, useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Icon } from "../controls/Icon.js";
import type { OpenedFile } from "../files/dataset.js";
import { readFile } from "../files/readFile.js";
import { ReadingDialog } from "../files/ReadingDialog.js";
import { isInDoubt, openTables, type TableReading } from "../files/readTables.js";
import { useFileDrop } from "../files/useFileDrop.js";
import { messageOf } from "../sources/values.js";
import { openingOf, openingOfPair } from "./openings.js";
import type { Workspace } from "./useWorkspace.js";

interface TableFile {
  file: File;
  tables: readonly TableReading[];
  /** Names a file that was dropped with it. */
  leftOut?: string;
}

/** Opens a schema or a data file, from its button or from a drop anywhere on the page. */
export function OpenFile({
  work,
  open,
  notify,
}: Pick<Workspace, "work" | "open" | "notify">): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [checking, setChecking] = useState<TableFile>();
  const [last, setLast] = useState<TableFile>();

  function show(file: File, opened: OpenedFile, leftOut: string | undefined): void {
    const [opening, message] = openingOf(file.name, opened, work);
    open({ ...opening, remark: [opening.remark, leftOut].join(" ").trim() || undefined }, message);
  }

  function showTables({ file, tables, leftOut }: TableFile): void {
    show(file, openTables(file.name, tables), leftOut);
    setLast({ file, tables });
    setChecking(undefined);
  }

  async function openFile(file: File, leftOut?: string): Promise<void> {
    setChecking(undefined);
    notify({ message: `Reading ${file.name}…` });
    try {
      const reading = await readFile(file);
      if (!("tables" in reading)) return show(file, reading, leftOut);
      const read = { file, tables: reading.tables, leftOut };
      if (!reading.tables.some(isInDoubt)) return showTables(read);
      notify(undefined);
      setChecking(read);
    } catch (error) {
      notify({ message: `${file.name} can’t be opened. ${messageOf(error)}`, isError: true });
    }
  }

  async function openFiles(first: File, second?: File): Promise<void> {
    const pair = second && (await openingOfPair(first, second));
    if (pair) open(...pair);
    else await openFile(first, second && `${second.name} was not opened. Drop it by itself.`);
  }

  const isOver = useFileDrop((first, second) => void openFiles(first, second));
  return (
    <>
      <Button variant="quiet" icon="upload" onClick={() => input.current?.click()}>
        <span className="wide-label">Open a schema or data file</span>
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.json,.jsonc,.jsonl,.ndjson,.md,.yaml,.yml,.ts,.js"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          target.value = "";
        }}
      />
      {last && work.format === "config" && work.drafts.config?.file === last.file.name && (
        <Button variant="quiet" icon="info" onClick={() => setChecking(last)}>
          <span className="wide-label">How the file was read</span>
        </Button>
      )}
      {checking && (
        <ReadingDialog
          file={checking.file}
          tables={checking.tables}
          onOpen={(tables) => showTables({ ...checking, tables })}
          onClose={() => setChecking(undefined)}
        />
      )}
      {isOver && (
        <div className="drop-cover">
          <Icon name="upload" />
          <strong>Drop to open</strong>
          <p>
            CSV, Excel or JSON rows become a schema and an admin. A UI schema joins the JSON Schema.
            Nothing leaves this browser.
          </p>
        </div>
      )}
    </>
  );
}
