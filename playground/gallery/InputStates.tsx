import * as formtable from "formtable";
import { useId, type ComponentType, type ReactNode } from "react";
import { landscape } from "./landscape.js";
import { channels, parts, partSource, plans, pretendUpload, statuses, topics } from "./samples.js";

type StateProps = Pick<
  formtable.InputProps<unknown>,
  "errors" | "hasBeenValidated" | "isReadOnly" | "isRequired" | "disabled" | "aria-labelledby"
>;

const states: [name: string, props: StateProps, isFilled: boolean][] = [
  ["Empty, required", { isRequired: true }, false],
  ["Filled", {}, true],
  ["Valid", { hasBeenValidated: true }, true],
  ["Error", { errors: [{ message: "Check this value" }] }, true],
  ["Read-only", { isReadOnly: true }, true],
  ["Disabled", { disabled: true }, true],
];

interface RowProps<Props> {
  title: string;
  input: ComponentType<Props>;
  /** The empty state leaves out their `value`. */
  props: Props;
}

function Row<Props extends { value?: unknown }>(row: RowProps<Props>): ReactNode {
  const { title, input: Input, props } = row;
  const id = useId();
  return (
    <section className="gallery-section" aria-labelledby={id}>
      <h3 id={id}>{title}</h3>
      <div className="gallery-grid">
        {states.map(([name, state, isFilled], index) => (
          <div key={name} className="gallery-item">
            <span id={`${id}-${index}`}>{name}</span>
            <Input
              {...props}
              {...state}
              stretch
              value={isFilled ? props.value : undefined}
              aria-labelledby={`${id} ${id}-${index}`}
            />
          </div>
        ))}
      </div>
    </section>
  );
}

const repeatedHour = new Date("2025-11-02T05:30:00Z");
const morning = new Date("2025-03-01T02:00:00Z");

/** Every input that can be seen, in every state. */
export function InputStates(): ReactNode {
  return (
    <>
      <Row
        title="Text"
        input={formtable.TextInput}
        props={{ value: "Quarterly report", placeholder: "Title" }}
      />
      <Row
        title="Textarea"
        input={formtable.TextareaInput}
        props={{ value: "Leave it at the door.\nRing twice." }}
      />
      <Row
        title="Markdown"
        input={formtable.MarkdownInput}
        props={{ value: "## Delivery\n\nRing **twice**.", extent: "low" }}
      />
      <Row title="Email" input={formtable.EmailInput} props={{ value: "sales@example.com" }} />
      <Row title="Password" input={formtable.PasswordInput} props={{ value: "correct horse" }} />
      <Row title="URL" input={formtable.UrlInput} props={{ value: "https://example.com" }} />
      <Row title="Search" input={formtable.SearchInput} props={{ value: "invoices" }} />
      <Row
        title="Number"
        input={formtable.NumberInput}
        props={{ value: 72.5, qualifierEnd: "kg" }}
      />
      <Row title="Integer" input={formtable.IntegerInput} props={{ value: 12 }} />
      <Row title="Digits" input={formtable.DigitsInput} props={{ value: "004200118899" }} />
      <Row title="Money" input={formtable.MoneyInput} props={{ value: 1234.5, currency: "EUR" }} />
      <Row title="Pin" input={formtable.PinInput} props={{ value: "0420" }} />
      <Row title="One-time code" input={formtable.OtpInput} props={{ value: "038114" }} />
      <Row
        title="Phone"
        input={formtable.PhoneInput}
        props={{ value: "+6281234567890", country: "ID" }}
      />
      <Row title="Passport" input={formtable.PassportInput} props={{ value: "AK0123456" }} />
      <Row
        title="Masked"
        input={formtable.MaskedInput}
        props={{ value: "AB-123-456", mask: "aa-999-999" }}
      />
      <Row
        title="Hero"
        input={formtable.HeroInput}
        props={{ value: "250000", prefix: "Rp", mask: "999999999" }}
      />
      <Row title="Date" input={formtable.DateInput} props={{ value: "2025-03-01" }} />
      <Row title="Time" input={formtable.TimeInput} props={{ value: "09:30" }} />
      <Row
        title="Moment"
        input={formtable.DateTimeInput}
        props={{ value: morning, timezone: "pick" }}
      />
      <Row
        title="Moment in a repeated hour"
        input={formtable.DateTimeInput}
        props={{ value: repeatedHour, timezone: "America/New_York" }}
      />
      <Row title="Select" input={formtable.SelectInput} props={{ value: "team", options: plans }} />
      <Row
        title="Combobox of 10,000"
        input={formtable.ComboboxInput}
        props={{ value: 5000, options: parts }}
      />
      <Row
        title="Combobox from a source"
        input={formtable.ComboboxInput}
        props={{ value: 400, source: partSource }}
      />
      <Row
        title="Multiple select"
        input={formtable.MultiSelectInput}
        props={{ value: ["free", "team"], options: plans }}
      />
      <Row
        title="Tags"
        input={formtable.TagsInput}
        props={{ value: ["design", "small business"], options: topics }}
      />
      <Row
        title="Badge in a drop-down"
        input={formtable.SelectInput}
        props={{ value: "paid", options: statuses }}
      />
      <Row
        title="Badge in a search"
        input={formtable.ComboboxInput}
        props={{ value: "overdue", options: statuses }}
      />
      <Row
        title="Several badges"
        input={formtable.MultiSelectInput}
        props={{ value: ["sent", "due"], options: statuses }}
      />
      <Row title="Radio" input={formtable.RadioInput} props={{ value: "sms", options: channels }} />
      <Row
        title="Checkboxes"
        input={formtable.CheckboxesInput}
        props={{ value: ["team"], options: plans }}
      />
      <Row
        title="Checkbox"
        input={formtable.CheckboxInput}
        props={{ value: true, label: "Send me the newsletter" }}
      />
      <Row
        title="Switch"
        input={formtable.SwitchInput}
        props={{ value: true, label: "Two-step sign-in" }}
      />
      <Row title="Range" input={formtable.RangeInput} props={{ value: 45 }} />
      <Row title="Colour" input={formtable.ColorInput} props={{ value: "#15734a" }} />
      <Row title="Image" input={formtable.ImageInput} props={{ value: landscape("#4b4fd9") }} />
      <Row
        title="Files"
        input={formtable.FileInput}
        props={{
          value: ["/uploads/contract.pdf"],
          maxFiles: 3,
          maxSize: 5_000_000,
          upload: pretendUpload,
        }}
      />
      <Row
        title="File, icon only"
        input={formtable.FileInput}
        props={{ value: "/uploads/logo.png", iconOnly: true, accept: "image/*" }}
      />
    </>
  );
}
