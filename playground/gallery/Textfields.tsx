import {
  Hero,
  Input,
  Numeric,
  Password,
  PhoneNumber,
  Pinfield,
  Textfield,
} from "formtable/textfield";
import type { ReactNode } from "react";

const apply = (
  <button type="button" className="ft-control-button">
    Apply
  </button>
);

const samples: Record<string, (label: { "aria-label": string }) => ReactNode> = {
  "Size xs": (label) => <Password {...label} size="xs" defaultValue="secret" />,
  "Size s": (label) => <Textfield {...label} size="s" placeholder="Small" />,
  "Size l": (label) => <Textfield {...label} size="l" placeholder="Large" />,
  Qualifiers: (label) => <Numeric {...label} qualifierStart="$" qualifierEnd="USD" />,
  "Add-on": (label) => <Textfield {...label} qualifierEnd="%" addOnEnd={apply} />,
  "Swapped slots": (label) => <Textfield {...label} qualifierEnd="%" addOnEnd={apply} swapSlots />,
  Underline: (label) => <Numeric {...label} underline nude bezel={false} defaultValue="1200" />,
  Emphasized: (label) => <Numeric {...label} emphasize defaultValue="1200" />,
  "Input alone": (label) => <Input {...label} placeholder="No wrapper" />,
  "Centred pin": (label) => <Pinfield {...label} length={6} alignCenter />,
  "Phone number": (label) => <PhoneNumber {...label} showFlag />,
  "Locked country": (label) => <PhoneNumber {...label} defaultCountry="+62" separator={false} />,
  "Hero, centred": () => <Hero label="Amount" prefix="₹" align="center" defaultValue="4500" />,
  "Hero, right": () => <Hero label="Mobile" prefix="+91" align="right" size="s" placeholder="0" />,
  "Hero, pin": () => <Hero label="Card pin" mask="999999" pin />,
  Multiline: (label) => <Textfield {...label} multiline extent="mid" />,
};

export function Textfields(): ReactNode {
  return (
    <div className="gallery-grid">
      {Object.entries(samples).map(([name, render]) => (
        <div key={name} className="gallery-item">
          <span>{name}</span>
          {render({ "aria-label": name })}
        </div>
      ))}
    </div>
  );
}
