import { SchemaForm, type SchemaFormHandle } from "formtable";
import type { Resource } from "formtable/admin";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Localized } from "../shell/Localized.js";
import type { OptionSources } from "./optionSources.js";
import { Payload } from "./Payload.js";

interface FormViewProps {
  resource: Resource;
  start: unknown;
  submitLabel: string | undefined;
  optionSources: OptionSources;
  onSubmit: (value: unknown) => Promise<void>;
}

export function FormView({
  resource,
  start,
  submitLabel,
  optionSources,
  onSubmit,
}: FormViewProps): ReactNode {
  const schema = resource.createSchema ?? resource.schema;
  const form = useRef<SchemaFormHandle>(null);
  const [payload, setPayload] = useState({ value: start, isSubmitted: false });

  useEffect(() => setPayload({ value: form.current?.getValue(), isSubmitted: false }), [schema]);

  async function submit(value: unknown): Promise<void> {
    await onSubmit(value);
    setPayload({ value, isSubmitted: true });
  }

  return (
    <div className="form-view">
      <div className="canvas">
        <Localized className="sheet">
          <SchemaForm
            ref={form}
            aria-label="Preview"
            schema={schema}
            defaultValues={start}
            submitLabel={submitLabel}
            optionSources={optionSources}
            onChanging={(value) => setPayload({ value, isSubmitted: false })}
            onSubmit={submit}
          />
        </Localized>
      </div>
      <Payload {...payload} />
    </div>
  );
}
