import { DateInput, DateTimeInput, FormtableProvider, SchemaForm, SchemaTable } from "formtable";
import ar from "formtable/locales/ar";
import de from "formtable/locales/de";
import ja from "formtable/locales/ja";
import { useState } from "react";

const address = new URLSearchParams(location.search);
const locale = address.get("locale") ?? "en-US";
const messages = { ar, "de-DE": de, ja }[locale];
document.documentElement.lang = locale;
document.documentElement.dir = locale === "ar" ? "rtl" : "ltr";
document.documentElement.dataset.ftTheme = address.get("theme") ?? "light";

const schema = {
  fields: [
    { name: "day", type: "date", max: "2026-12-24" },
    { name: "moment", type: "datetime" },
  ],
};
const rows = [
  { id: 1, day: "2026-03-04", moment: "2026-03-04T08:07:00Z" },
  { id: 2, day: "2026-04-03", moment: "2026-04-03T08:07:00Z" },
];

/** Dates in a form, a table or a native form, with what was last sent below. */
export default function Page() {
  const [sent, setSent] = useState(null);
  const views = {
    form: <SchemaForm schema={schema} onSubmit={setSent} />,
    table: <SchemaTable schema={schema} data={rows} onCellEdit={({ value }) => setSent(value)} />,
    native: (
      <form action={(data) => setSent([...data])}>
        <DateInput name="day" aria-label="From" value="2026-03-04" />
        <DateInput name="day" aria-label="To" value="2026-04-03" />
        <DateTimeInput name="at" aria-label="At" value={new Date(rows[0].moment)} />
        <button>Send</button>
      </form>
    ),
  };
  return (
    <FormtableProvider locale={locale} messages={messages} timezone="Asia/Jakarta">
      {views[address.get("view") ?? "form"]}
      <output hidden>{JSON.stringify(sent)}</output>
    </FormtableProvider>
  );
}
