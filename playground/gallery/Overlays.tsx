import { Popover, TextInput, Tooltip } from "formtable";
import { useState, type ReactNode } from "react";

const sides = ["top", "right", "bottom", "left"] as const;

function button(text: string): ReactNode {
  return (
    <button type="button" className="ft-button">
      {text}
    </button>
  );
}

export function Overlays(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div className="gallery-row">
      <Popover
        open={open}
        onOpenChange={setOpen}
        placement="bottom-start"
        target={button("Rename")}
        outOfFlow
      >
        <div className="gallery-row">
          <TextInput
            aria-label="New name"
            value="Quarterly report"
            onSubmit={() => setOpen(false)}
          />
          <button type="button" className="ft-button" onClick={() => setOpen(false)}>
            Done
          </button>
        </div>
      </Popover>
      {sides.map((side) => (
        <Tooltip key={side} placement={side} title="Net amount" target={button(`Tooltip, ${side}`)}>
          The total before tax and shipping.
        </Tooltip>
      ))}
    </div>
  );
}
