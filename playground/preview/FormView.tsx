import { SchemaForm, type SchemaFormHandle } from "formtable";
import type { Resource } from "formtable/admin";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Localized } from "../shell/Localized.js";
import type { Look } from "./Look.js";
import type { OptionSources } from "./optionSources.js";
import { Payload } from "./Payload.js";

interface FormViewProps {
  resource: Resource;
  Look: Look;
  start: unknown;
  submitLabel: string | undefined;
  optionSources: OptionSources;
  onSubmit: (value: unknown) => Promise<void>;
}

export function FormView({
  resource,
  Look,
  start,
  submitLabel,
  optionSources,
  onSubmit,
}: FormViewProps): ReactNode {
  const schema = resource.createSchema ?? resource.schema;
  const form = useRef<SchemaFormHandle>(null);
  const [payload, setPayload] = useState({ value: start, isSubmitted: false });

  // Another look mounts the form anew, and it starts from what had been entered.
  const [mounted, setMounted] = useState({ Look, start, values: start });
  if (mounted.start !== start) setMounted({ Look, start, values: start });
  else if (mounted.Look !== Look) setMounted({ Look, start, values: payload.value });

  useEffect(() => setPayload({ value: form.current?.getValue(), isSubmitted: false }), [schema]);

  async function submit(value: unknown): Promise<void> {
    await onSubmit(value);
    setPayload({ value, isSubmitted: true });
  }

  return (
    <div className="form-view">
      <div className="canvas">
        <Localized className="sheet">
          <Look>
            <SchemaForm
              ref={form}
              aria-label="Preview"
              schema={schema}
              defaultValues={mounted.values}
              submitLabel={submitLabel}
              optionSources={optionSources}
              onChanging={(value) => setPayload({ value, isSubmitted: false })}
              onSubmit={submit}
            />
          </Look>
        </Localized>
      </div>
      <Payload {...payload} />
    </div>
  );
}
