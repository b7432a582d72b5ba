import { SchemaAdmin, type Resource } from "formtable/admin";
import { compile } from "formtable/schema";
import { useMemo, useState, type ReactNode } from "react";
import { Boundary } from "../controls/Boundary.js";
import { Segmented } from "../controls/Segmented.js";
import { Localized } from "../shell/Localized.js";
import type { Outcome } from "../sources/analysis.js";
import { isObject } from "../sources/values.js";
import type { Work } from "../storage/work.js";
import { FormView } from "./FormView.js";
import type { Look } from "./Look.js";
import { optionSourcesOf } from "./optionSources.js";
import { providerFor, resourcesOf, startOf, type Samples } from "./samples.js";
import { TableView } from "./TableView.js";

interface StageProps {
  outcome: Outcome;
  samples: Samples;
  view: Work["view"];
  Look: Look;
}

/** The three views of one schema. They share their rows, so what the form submits is in the table. */
export function Stage({ outcome, samples, view, Look }: StageProps): ReactNode {
  const [provider] = useState(() => providerFor(samples));
  const [chosen, choose] = useState<string>();
  const [isAdminDirty, setAdminDirty] = useState(false);
  // Another look mounts the admin anew, so that waits until nothing in it is unsaved.
  const [admin, setAdmin] = useState({ Look });
  if (admin.Look !== Look && !isAdminDirty) setAdmin({ Look });
  const resources = useMemo(() => resourcesOf(outcome, samples), [outcome, samples]);
  const resource = resources.find(({ name }) => name === chosen) ?? resources[0];
  const start = useMemo(() => startOf(outcome, samples), [outcome, samples]);
  const sources = useMemo(() => optionSourcesOf(resources, provider), [resources, provider]);
  if (!resource) return null;

  async function save({ name, schema, identifier }: Resource, value: unknown): Promise<void> {
    if (isObject(value)) await provider.create(name, value, { identifier, model: compile(schema) });
  }

  return (
    <>
      {resources.length > 1 && view !== "admin" && (
        <Segmented
          label="Resource"
          choices={resources.map(({ name }) => ({ value: name, label: name }))}
          value={resource.name}
          onChange={choose}
        />
      )}
      {/* The form stays mounted under the other views, and with it what has been typed. */}
      <div className="view" hidden={view !== "form"}>
        <Boundary attempt={outcome}>
          <FormView
            key={outcome.kind === "api" ? resource.name : undefined}
            resource={resource}
            Look={Look}
            start={start}
            submitLabel={outcome.kind === "schema" ? outcome.submitLabel : undefined}
            optionSources={sources}
            onSubmit={(value) => save(resource, value)}
          />
        </Boundary>
      </div>
      {view === "table" && (
        <div className="canvas">
          <Boundary attempt={outcome}>
            <TableView
              Look={Look}
              key={resource.name}
              resource={resource}
              provider={provider}
              optionSources={sources}
            />
          </Boundary>
        </div>
      )}
      {/* So does the admin, for as long as it has unsaved changes. */}
      {(view === "admin" || isAdminDirty) && (
        <div className="canvas" hidden={view !== "admin"}>
          <Boundary attempt={outcome}>
            <Localized className="sheet admin-view">
              <admin.Look>
                <SchemaAdmin
                  key={resources.map(({ name }) => name).join()}
                  router="memory"
                  resources={resources}
                  provider={provider}
                  onDirtyChange={setAdminDirty}
                />
              </admin.Look>
            </Localized>
          </Boundary>
        </div>
      )}
    </>
  );
}
