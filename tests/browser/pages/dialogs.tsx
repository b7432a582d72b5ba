import MuiDialog from "@mui/material/Dialog";
import * as Radix from "@radix-ui/react-dialog";
import { defaultComponents, SchemaForm, SchemaTable } from "formtable";
import { useEffect, useRef, useState } from "react";

const { Dialog } = defaultComponents;

const fruits = ["Apple", "Banana", "Cherry"];
const form = {
  fields: [
    { name: "name", tooltip: "As on your passport" },
    { name: "fruits", type: "multiselect", options: fruits },
    { name: "favourite", type: "combobox", options: fruits },
    { name: "phone", type: "phone", country: "ID" },
    { name: "startsAt", type: "datetime", timezone: "pick" },
  ],
};
const table = { fields: [{ name: "city" }, { name: "size", type: "integer" }] };
const cities = [
  { id: 1, city: "Oslo", size: 2 },
  { id: 2, city: "Lima", size: 1 },
];

function Content() {
  const [isAsking, setAsking] = useState(false);
  return (
    <div style={{ padding: 16 }}>
      <SchemaForm schema={form} onChange={(value) => Object.assign(window, { value })} />
      <SchemaTable schema={table} data={cities} columnMenu onCellEdit={() => {}} />
      <button onClick={() => setAsking(true)}>Ask</button>
      <Dialog open={isAsking} title="Sure?" onClose={() => setAsking(false)} />
    </div>
  );
}

/** As shadcn/ui places it: transformed, and clipping what overflows. */
const centred = {
  position: "fixed",
  top: "50%",
  left: "50%",
  width: 560,
  maxHeight: "90vh",
  overflow: "auto",
  transform: "translate(-50%, -50%)",
  background: "Canvas",
};

const dialogs = {
  mui: ({ onClose }) => (
    <MuiDialog open fullWidth onClose={onClose} aria-labelledby="title">
      <h2 id="title">Host</h2>
      <Content />
    </MuiDialog>
  ),
  radix: ({ onClose }) => (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay style={{ position: "fixed", inset: 0, background: "#0008" }} />
        <Radix.Content style={centred} aria-describedby={undefined}>
          <Radix.Title>Host</Radix.Title>
          <Content />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  native: function Native({ onClose }) {
    const ref = useRef(null);
    useEffect(() => ref.current.showModal(), []);
    return (
      <dialog
        ref={ref}
        style={{ width: 560 }}
        onClose={(event) => event.target === ref.current && onClose()}
      >
        <h2>Host</h2>
        <Content />
      </dialog>
    );
  },
};

/** A form and a table inside the dialog that the address names, as in `?radix`. */
export default function Page() {
  const Host = dialogs[location.search.slice(1)];
  const [isOpen, setOpen] = useState(false);
  return (
    <main>
      <button onClick={() => setOpen(true)}>Open</button>
      {isOpen && <Host onClose={() => setOpen(false)} />}
    </main>
  );
}
