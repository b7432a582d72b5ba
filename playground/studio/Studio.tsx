import { useState, type ReactNode } from "react";
import { Segmented, type Choice } from "../controls/Segmented.js";
import { Preview } from "../preview/Preview.js";
import type { Shared } from "../storage/shareLink.js";
import { useUnkept } from "../storage/work.js";
import { CopyActions } from "./CopyActions.js";
import { ExampleMenu } from "./ExampleMenu.js";
import { OpenFile } from "./OpenFile.js";
import { SourcePanes } from "./SourcePanes.js";
import { Toast } from "./Toast.js";
import { useAnalysis } from "./useAnalysis.js";
import { useShareLink } from "./useShareLink.js";
import { useWorkspace } from "./useWorkspace.js";

type Pane = "source" | "builder" | "preview";

/** A narrow screen shows one at a time. */
const panes: Choice<Pane>[] = [
  { value: "source", label: "Schema" },
  { value: "builder", label: "Builder" },
  { value: "preview", label: "Preview" },
];

const losses = { work: "Not saved: storage is full or off", data: "Too many rows to save" };

export function Studio({ sample }: { sample?: Shared }): ReactNode {
  const workspace = useWorkspace(sample);
  const { work, draft, samples, document, open, notify, change } = workspace;
  const findings = useAnalysis(document, work.format, draft.text, draft.uiText);
  const [chosen, setPane] = useState<Pane>("preview");
  const pane = chosen === "builder" && !work.isBuilderOpen ? "source" : chosen;
  const unkept = useUnkept();
  useShareLink(workspace);

  function showPane(next: Pane): void {
    setPane(next);
    change({ isBuilderOpen: next === "builder" });
  }

  return (
    <div className="studio" data-pane={pane} data-builder={work.isBuilderOpen || undefined}>
      <h1 className="ft-visually-hidden">Playground</h1>
      <div className="bar toolbar">
        <ExampleMenu draft={draft} open={open} />
        <OpenFile work={work} open={open} notify={notify} />
        <span className="toolbar-gap" role="status">
          {sample && (
            <span className="ft-badge" data-tone="accent">
              Sample
              <span className="wide-only">
                : edits here aren’t saved, and your own work is untouched
              </span>
            </span>
          )}
          {unkept && !sample && (
            <span className="ft-badge" data-tone="warning">
              {losses[unkept]}
            </span>
          )}
        </span>
        <CopyActions workspace={workspace} findings={findings} />
      </div>
      <div className="panes">
        <SourcePanes workspace={workspace} findings={findings} hasBuilder={work.isBuilderOpen} />
        <Preview
          key={document}
          outcome={findings?.outcome}
          isBroken={findings?.isBroken ?? false}
          samples={samples}
          view={work.view}
          onViewChange={(view) => change({ view })}
        />
      </div>
      <div className="pane-switch">
        <Segmented label="Pane" choices={panes} value={pane} onChange={showPane} />
      </div>
      <Toast notice={workspace.notice} notify={notify} />
    </div>
  );
}
