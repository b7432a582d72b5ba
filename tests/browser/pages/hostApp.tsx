import {
  defaultComponents,
  FormtableProvider,
  SchemaForm,
  SchemaTable,
  TextInput,
} from "formtable";
import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";

const { Dialog } = defaultComponents;

const schema = { fields: [{ name: "name" }] };
const resources = [{ name: "customers", schema }];
const rows = Array.from({ length: 50 }, (_, index) => ({ id: index + 1, name: `Ana ${index}` }));
const provider = memoryProvider({ customers: rows });

/** The app's own markup, drawn both inside formtable's and outside it. */
function Own({ place }) {
  return (
    <>
      <h2 data-own={place}>Heading</h2>
      <p data-own={place}>Text</p>
      <input data-own={place} aria-label="Own" />
      <button data-own={place}>Button</button>
    </>
  );
}

const widgets = { own: () => <Own place="widget" /> };
const components = {
  Button: ({ className, "aria-label": label }) => (
    <button className={className} data-part aria-label={label} />
  ),
};

function OwnContent() {
  return (
    <main>
      <Own place="page" />
      <TextInput aria-label="Styled" className="rounded-none" />
      <SchemaForm schema={{ fields: [{ name: "name", widget: "own" }] }} widgets={widgets}>
        <Own place="children" />
      </SchemaForm>
      <SchemaTable
        schema={schema}
        data={rows.slice(0, 1)}
        cells={{ name: () => <Own place="cell" /> }}
      />
      <FormtableProvider components={components}>
        <Dialog open title="Title" onClose={() => {}}>
          <Own place="dialog" />
        </Dialog>
      </FormtableProvider>
    </main>
  );
}

const admin = <SchemaAdmin title="Shop" resources={resources} provider={provider} />;

const screens = {
  own: <OwnContent />,
  admin,
  sized: <div style={{ height: 300, overflow: "auto" }}>{admin}</div>,
  shell: (
    <div style={{ display: "grid", gridTemplateRows: "100px 1fr", minHeight: "100vh" }}>
      <header />
      {admin}
    </div>
  ),
};

export default function Page() {
  return screens[location.search.slice(1)];
}
