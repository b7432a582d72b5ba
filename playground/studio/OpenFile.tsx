import { useRef, useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Icon } from "../controls/Icon.js";
import { QuestionDialog } from "../files/QuestionDialog.js";
import { OpenQuestion, readFile, type Answers } from "../files/readFile.js";
import { useFileDrop } from "../files/useFileDrop.js";
import { messageOf } from "../sources/values.js";
import { openingOf, openingOfPair } from "./openings.js";
import type { Workspace } from "./useWorkspace.js";

/** Opens a schema or a data file, from its button or from a drop anywhere on the page. */
export function OpenFile({
  work,
  open,
  notify,
}: Pick<Workspace, "work" | "open" | "notify">): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [asked, setAsked] = useState<{ file: File; answers: Answers; question: OpenQuestion }>();

  async function openFile(file: File, answers: Answers = {}, leftOut?: string): Promise<void> {
    setAsked(undefined);
    notify({ message: `Reading ${file.name}…` });
    try {
      const [opening, message] = openingOf(file.name, await readFile(file, answers), work);
      open({ ...opening, remark: opening.remark ?? leftOut }, message);
    } catch (error) {
      if (error instanceof OpenQuestion) {
        notify(undefined);
        setAsked({ file, answers, question: error });
        return;
      }
      notify({ message: `${file.name} can’t be opened. ${messageOf(error)}`, isError: true });
    }
  }

  async function openFiles(first: File, second?: File): Promise<void> {
    const pair = second && (await openingOfPair(first, second));
    if (pair) open(...pair);
    else await openFile(first, {}, second && `${second.name} was not opened. Drop it by itself.`);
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
        accept=".csv,.tsv,.txt,.json,.jsonc,.yaml,.yml,.ts,.js"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file);
          target.value = "";
        }}
      />
      {asked && (
        <QuestionDialog
          fileName={asked.file.name}
          question={asked.question}
          onAnswer={(answer) => void openFile(asked.file, { ...asked.answers, ...answer })}
          onClose={() => setAsked(undefined)}
        />
      )}
      {isOver && (
        <div className="drop-cover">
          <Icon name="upload" />
          <strong>Drop to open</strong>
          <p>
            CSV or JSON rows become a schema and an admin. A UI schema joins the JSON Schema.
            Nothing leaves this browser.
          </p>
        </div>
      )}
    </>
  );
}
