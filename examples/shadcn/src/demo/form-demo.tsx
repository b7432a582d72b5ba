import { SchemaForm } from "formtable";
import { useState, type ReactNode } from "react";
import { Label } from "@/components/ui/label";
import { RadioGroup, RadioGroupItem } from "@/components/ui/radio-group";
import { HandWritten } from "@/demo/hand-written";
import { accountLayouts } from "@/demo/schemas";

export function FormDemo(): ReactNode {
  const [layout, setLayout] = useState("tabs");
  const [sent, setSent] = useState<unknown>();
  const schema = accountLayouts.find(({ type }) => type === layout)?.schema ?? {};
  return (
    <div className="grid grid-cols-1 items-start gap-10 lg:grid-cols-[minmax(0,1fr)_18rem]">
      <SchemaForm key={layout} schema={schema} onSubmit={setSent} />
      <aside className="grid gap-6 rounded-lg border p-5">
        <RadioGroup aria-label="Layout" value={layout} onValueChange={setLayout}>
          {accountLayouts.map(({ type }) => (
            <Label key={type} className="capitalize">
              <RadioGroupItem value={type} />
              {type}
            </Label>
          ))}
        </RadioGroup>
        <HandWritten />
        {sent !== undefined && (
          <pre className="text-xs whitespace-pre-wrap wrap-anywhere">
            {JSON.stringify(sent, null, 2)}
          </pre>
        )}
      </aside>
    </div>
  );
}
