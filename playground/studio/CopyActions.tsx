import { compile, toJsonSchema } from "formtable/schema";
import { useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Menu, MenuItem } from "../controls/Menu.js";
import type { Outcome } from "../sources/analysis.js";
import { reactCode } from "../sources/reactCode.js";
import { messageOf } from "../sources/values.js";
import { writeShareHash } from "../storage/shareLink.js";
import type { Findings } from "./useAnalysis.js";
import type { Workspace } from "./useWorkspace.js";

function jsonSchemaOf(outcome: Outcome, isConfig: boolean): object {
  if (outcome.kind === "schema") return outcome.json;
  return Object.fromEntries(
    outcome.resources.map(({ name, schema }) => [
      name,
      isConfig ? toJsonSchema(compile(schema)) : schema,
    ]),
  );
}

export function CopyActions(props: {
  workspace: Workspace;
  findings: Findings | undefined;
}): ReactNode {
  const { work, draft, samples, notify } = props.workspace;
  const { findings } = props;
  const [uncopied, setUncopied] = useState<string>();

  async function copy(write: () => string, message: string): Promise<void> {
    let text: string | undefined;
    try {
      text = write();
      await navigator.clipboard.writeText(text);
      notify({ message });
    } catch (error) {
      if (text === undefined) notify({ message: messageOf(error), isError: true });
      setUncopied(text);
    }
  }

  function usable(): { outcome: Outcome; text: string; uiText?: string } {
    if (!findings?.outcome || findings.isBroken) throw new Error("Mend the schema’s errors first.");
    return { outcome: findings.outcome, text: findings.text, uiText: findings.ui?.text };
  }

  const asReact = (): string => reactCode(work.format, usable().text, work.view, usable().uiText);
  const asJsonSchema = (): string =>
    JSON.stringify(jsonSchemaOf(usable().outcome, work.format === "config"), null, 2);
  const asLink = (): string =>
    new URL(writeShareHash({ ...draft, format: work.format }), window.location.href).href;
  const holds =
    samples.identifier === undefined ? "" : " It holds the schema, not the file’s rows.";

  const target = (
    <Button icon="code">
      <span className="wide-label">Copy as</span>
    </Button>
  );
  return (
    <>
      <Menu target={target} placement="bottom-end">
        {(close) => (
          <div onClick={close}>
            <MenuItem
              title="React code"
              detail="A component to paste into an app"
              onClick={() => copy(asReact, "Copied the React code.")}
            />
            <MenuItem
              title="JSON Schema"
              detail="For a server, or any other validator"
              onClick={() => copy(asJsonSchema, "Copied the JSON Schema.")}
            />
          </div>
        )}
      </Menu>
      <Button
        variant="primary"
        icon="link"
        onClick={() => copy(asLink, `Copied the link.${holds}`)}
      >
        <span className="wide-label">Share</span>
      </Button>
      {uncopied !== undefined && (
        <dialog
          className="uncopied"
          aria-labelledby="uncopied"
          ref={(dialog) => dialog?.showModal()}
          onClose={() => setUncopied(undefined)}
        >
          <p id="uncopied">The browser refused the clipboard. Copy it from here.</p>
          <textarea
            aria-label="Text to copy"
            readOnly
            value={uncopied}
            onFocus={({ target: box }) => box.select()}
          />
          <Button onClick={({ currentTarget }) => currentTarget.closest("dialog")?.close()}>
            Done
          </Button>
        </dialog>
      )}
    </>
  );
}
