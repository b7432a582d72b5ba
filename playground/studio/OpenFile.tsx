import { useRef, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Icon } from "../controls/Icon.js";
import { readFile } from "../files/readFile.js";
import { useFileDrop } from "../files/useFileDrop.js";
import { messageOf } from "../sources/values.js";
import type { Workspace } from "./useWorkspace.js";

/** Opens a schema or a data file, from its button or from a drop anywhere on the page. */
export function OpenFile({ open, notify }: Pick<Workspace, "open" | "notify">): ReactNode {
  const input = useRef<HTMLInputElement>(null);

  async function openFile(file: File): Promise<void> {
    notify({ message: `Reading ${file.name}…` });
    try {
      const { format, text, data, remark } = await readFile(file);
      const count = data?.rows.length.toLocaleString("en");
      const rows = data ? `, with ${count} ${count === "1" ? "row" : "rows"}` : "";
      const opening = { format, draft: { text, file: file.name }, data, remark };
      open({ ...opening, view: data && "admin" }, `Opened ${file.name}${rows}.`);
    } catch (error) {
      notify({ message: `${file.name} can’t be opened. ${messageOf(error)}`, isError: true });
    }
  }

  const isOver = useFileDrop((file) => void openFile(file));
  return (
    <>
      <Button variant="quiet" icon="upload" onClick={() => input.current?.click()}>
        <span className="wide-label">Open a schema or data file</span>
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.json,.jsonc,.yaml,.yml,.ts,.js"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          target.value = "";
        }}
      />
      {isOver && (
        <div className="drop-cover">
          <Icon name="upload" />
          <strong>Drop to open</strong>
          <p>CSV or JSON rows become a schema and an admin. Nothing leaves this browser.</p>
        </div>
      )}
    </>
  );
}
