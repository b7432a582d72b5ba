import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { Builder } from "../builder/Builder.js";
import { nodeAt } from "../builder/editJson.js";
import { Boundary } from "../controls/Boundary.js";
import { Button } from "../controls/Button.js";
import { Empty } from "../controls/Empty.js";
import { Tabs } from "../controls/Tabs.js";
import { Editor, type EditorHandle } from "../editor/Editor.js";
import { Problems } from "../editor/Problems.js";
import { formatNames, formats } from "../sources/formats.js";
import { rangeOf } from "../sources/parse.js";
import type { Path } from "../sources/values.js";
import { UiSchemaBar } from "./UiSchemaBar.js";
import type { Findings } from "./useAnalysis.js";
import type { Workspace } from "./useWorkspace.js";

const formatChoices = formats.map((value) => ({ value, label: formatNames[value] }));

interface SourcePanesProps {
  workspace: Workspace;
  findings: Findings | undefined;
  hasBuilder: boolean;
}

function uiFindings(
  findings: Findings | undefined,
  text: string,
): Pick<Findings, "text" | "problems"> | undefined {
  if (!findings || findings.ui) return findings?.ui;
  const message = "The data schema has an error. Mend that first.";
  return {
    text,
    problems: findings.isBroken ? [{ from: 0, to: 0, severity: "error", message }] : [],
  };
}

/** The editor and, beside it, the builder. */
export function SourcePanes({ workspace, findings, hasBuilder }: SourcePanesProps): ReactNode {
  const { work, draft, document, part, showPart, change, write, notify } = workspace;
  const { format, isBuilderOpen } = work;
  const isUiSchema = part === "uiSchema";
  const text = isUiSchema ? (draft.uiText ?? "") : draft.text;
  const found = isUiSchema ? uiFindings(findings, text) : findings;
  const editor = useRef<EditorHandle>(null);

  // The builder may select a field that it has only just written, so this waits for the render.
  const [selected, select] = useState<{ path: Path }>();
  const reveal = useEffectEvent((path: Path) => {
    const node = nodeAt(text, path);
    if (node) editor.current?.reveal(rangeOf(node));
  });
  useEffect(() => selected && reveal(selected.path), [selected]);

  function discard(next: string, message: string): void {
    write(next);
    notify({ message, undo: () => write(text), lasts: { document, text: next } });
  }

  return (
    <>
      <section className="pane source" aria-label="Schema">
        <div className="bar">
          <Tabs
            label="Format"
            panel="source"
            choices={formatChoices}
            value={format}
            onChange={(value) => change({ format: value })}
          />
          <div className="wide-only">
            <Button
              variant="quiet"
              icon="builder"
              aria-pressed={isBuilderOpen}
              onClick={() => change({ isBuilderOpen: !isBuilderOpen })}
            >
              <span className="builder-label">Builder</span>
            </Button>
          </div>
        </div>
        {format === "jsonSchema" && (
          <UiSchemaBar
            part={part}
            onChange={showPart}
            analysis={findings?.ui}
            isBlank={isUiSchema && text.trim() === ""}
          />
        )}
        <div id="source" className="source-body" role="tabpanel" aria-label={formatNames[format]}>
          <Editor
            key={`${document} ${part}`}
            ref={editor}
            format={isUiSchema ? "uiSchema" : format}
            text={text}
            problems={found?.text === text ? found.problems : undefined}
            onChange={write}
          />
        </div>
        <Problems
          text={found?.text ?? text}
          problems={found?.problems}
          onPick={(problem) => {
            editor.current?.reveal(problem);
            editor.current?.focus();
          }}
        />
      </section>
      {hasBuilder && (
        <section className="pane builder" aria-label="Builder">
          {format === "config" && findings?.outcome?.kind === "api" && (
            <Empty title="The builder edits one schema">
              <p>Edit these resources in the text.</p>
            </Empty>
          )}
          {format === "config" && findings?.outcome?.kind !== "api" && (
            <Boundary key={document} attempt={text}>
              <Builder
                text={text}
                onChange={write}
                onDiscard={discard}
                onSelect={(path) => select({ path })}
              />
            </Boundary>
          )}
          {format !== "config" && (
            <Empty title="The builder edits a field config">
              <p>Your {formatNames[format]} source is kept meanwhile.</p>
              <Button onClick={() => change({ format: "config" })}>Go to the field config</Button>
            </Empty>
          )}
        </section>
      )}
    </>
  );
}
