import type { ReactNode } from "react";
import "./gallery.css";
import { InputStates } from "./InputStates.js";
import { Overlays } from "./Overlays.js";
import { Textfields } from "./Textfields.js";

/** Every input in every state, the Textfield family's looks, and the overlays. */
export function Gallery(): ReactNode {
  return (
    <div className="ft-root gallery">
      <h2>Inputs</h2>
      <InputStates />
      <h2>Textfield family</h2>
      <Textfields />
      <h2>Popover and Tooltip</h2>
      <Overlays />
    </div>
  );
}
