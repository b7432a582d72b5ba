import { SchemaForm, SchemaTable } from "formtable";
import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import { useState } from "react";
import { ShadcnProvider } from "../../../examples/shadcn/src/components/formtable/provider.tsx";
import { Input } from "../../../examples/shadcn/src/components/ui/input.tsx";
import "../../../examples/shadcn/src/index.css";

const keep = (result) => void Object.assign(window, { result });

const screens = {
  form: (props) => <SchemaForm {...props} onSubmit={keep} />,
  table: (props) => <SchemaTable {...props} onCellEdit={({ next }) => keep(next)} />,
  admin: ({ schema, data }) => (
    <SchemaAdmin
      resources={[{ name: "items", schema }]}
      provider={memoryProvider({ items: data })}
    />
  ),
};

/** Draws the screen that a test passes to `window.show`, below one of the kit's own inputs. */
export default function ShadcnPage() {
  const [screen, setScreen] = useState();
  const attach = () => {
    window.show = (name, props) => setScreen(screens[name](props));
  };
  return (
    <main ref={attach}>
      <Input aria-label="By hand" />
      <ShadcnProvider>{screen}</ShadcnProvider>
    </main>
  );
}
