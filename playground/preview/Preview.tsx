import { memo, type ReactNode } from "react";
import { Empty, Loading } from "../controls/Empty.js";
import { Segmented, type Choice } from "../controls/Segmented.js";
import { Tabs } from "../controls/Tabs.js";
import type { Outcome } from "../sources/analysis.js";
import { changeSettings, useSettings, type Settings } from "../storage/settings.js";
import type { Work } from "../storage/work.js";
import { useLook } from "./Look.js";
import type { Samples } from "./samples.js";
import { Stage } from "./Stage.js";

interface PreviewProps {
  /** The last good one. */
  outcome: Outcome | undefined;
  isBroken: boolean;
  samples: Samples;
  view: Work["view"];
  onViewChange: (view: Work["view"]) => void;
}

const views: Choice<Work["view"]>[] = [
  { value: "form", label: "Form" },
  { value: "table", label: "Table" },
  { value: "admin", label: "Admin" },
];

const looks: Choice<"default" | "mui">[] = [
  { value: "default", label: "Default" },
  { value: "mui", label: "MUI" },
];

const widths: Choice<Settings["width"]>[] = [
  { value: "full", label: "Full width", icon: "full" },
  { value: "tablet", label: "Tablet width", icon: "tablet" },
  { value: "phone", label: "Phone width", icon: "phone" },
];

/** A keystroke in the editor redraws the views only once it has given another outcome. */
const SteadyStage = memo(Stage);

export function Preview({
  outcome,
  isBroken,
  samples,
  view,
  onViewChange,
}: PreviewProps): ReactNode {
  const { width, look } = useSettings();
  const { Look, hasFailed } = useLook();
  return (
    <section className="pane preview" aria-label="Preview">
      <div className="bar">
        <Tabs label="View" panel="stage" choices={views} value={view} onChange={onViewChange} />
        {outcome && isBroken && (
          <span className="ft-badge" data-tone="warning">
            Last good schema
          </span>
        )}
        {hasFailed && (
          <span className="ft-badge" data-tone="danger" role="alert">
            MUI didn't load
          </span>
        )}
        <div className="looks">
          <Segmented
            label="Look"
            choices={looks}
            value={look ?? "default"}
            onChange={(value) => changeSettings({ look: value === "mui" ? value : undefined })}
          />
        </div>
        <div className="wide-only">
          <Segmented
            label="Width"
            choices={widths}
            value={width}
            onChange={(value) => changeSettings({ width: value })}
          />
        </div>
      </div>
      <div id="stage" className="stage" role="tabpanel" aria-label={view}>
        {outcome && (
          <div className="stage-frame" data-width={width}>
            <SteadyStage outcome={outcome} samples={samples} view={view} Look={Look} />
          </div>
        )}
        {!outcome && !isBroken && <Loading />}
        {!outcome && isBroken && (
          <Empty title="Nothing to show yet">
            <p>The preview appears once the schema has no errors.</p>
          </Empty>
        )}
      </div>
    </section>
  );
}
