import type { ReactNode } from "react";
import { Icon } from "../controls/Icon.js";
import { Segmented, type Choice } from "../controls/Segmented.js";
import type { UiAnalysis } from "../sources/analyseUiSchema.js";
import type { SourcePart } from "./useWorkspace.js";

const parts: Choice<SourcePart>[] = [
  { value: "schema", label: "Data schema" },
  { value: "uiSchema", label: "UI schema" },
];

interface UiSchemaBarProps {
  part: SourcePart;
  onChange: (part: SourcePart) => void;
  analysis: UiAnalysis | undefined;
  /** The UI schema's editor is open, with nothing in it. */
  isBlank: boolean;
}

function Summary({ analysis: { library, problems } }: { analysis: UiAnalysis }): ReactNode {
  if (library === undefined) {
    return (
      <>
        <Icon name="error" /> The UI schema has an error
      </>
    );
  }
  const count = problems.length === 1 ? "1 note" : `${problems.length} notes`;
  return `${library}: ${problems.length === 0 ? "all carried over" : count}`;
}

/** Switches the editor between a JSON Schema and its UI schema, and says how the latter fared. */
export function UiSchemaBar({ part, onChange, analysis, isBlank }: UiSchemaBarProps): ReactNode {
  return (
    <div className="ui-schema-bar">
      <Segmented label="Text to edit" choices={parts} value={part} onChange={onChange} />
      <p role="status" aria-label="UI schema summary">
        {analysis && <Summary analysis={analysis} />}
        {isBlank && "Paste or drop one from react-jsonschema-form or JSON Forms"}
      </p>
    </div>
  );
}
