import { ComboboxInput, Popover, Tooltip } from "formtable";
import { useState } from "react";
import { Dialog } from "../../../src/ui/Dialog.tsx";

const address = new URLSearchParams(location.search);
const {
  at = [500, 300],
  inside,
  hint = "Before tax",
  ...props
} = JSON.parse(address.get("props") ?? "{}");

function Sample() {
  const [open, setOpen] = useState(false);
  return (
    <Popover {...props} open={open} onOpenChange={setOpen} target={<button>Open</button>}>
      <button>First</button> <button>Second</button>
      <p>Some text below the buttons.</p>
    </Popover>
  );
}

const tooltip = (
  <Tooltip target={<span>Hint</span>} title="Net">
    {hint}
  </Tooltip>
);

function InDialog() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Edit</button>
      <Dialog open={open} title="Order" onClose={() => setOpen(false)} actions={tooltip}>
        <Sample /> <ComboboxInput aria-label="City" options={[{ label: "Oslo", value: 1 }]} />
      </Dialog>
    </>
  );
}

function InTable() {
  return (
    <div id="scroller" style={{ height: 60, margin: 100, overflow: "auto", transform: "scale(1)" }}>
      <table style={{ height: 400 }}>
        <tbody>
          <tr style={{ verticalAlign: "top" }}>
            <td>
              <Sample /> {tooltip}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  );
}

export default function Page() {
  if (inside === "dialog") return <InDialog />;
  if (inside === "table") return <InTable />;
  return (
    <div id="container" style={{ position: "absolute", left: at[0], top: at[1], width: 400 }}>
      <Sample /> <button>After</button> {tooltip}
    </div>
  );
}
