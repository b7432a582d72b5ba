import createCache from "@emotion/cache";
import { CacheProvider } from "@emotion/react";
import Autocomplete from "@mui/material/Autocomplete";
import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import CssBaseline from "@mui/material/CssBaseline";
import FormControlLabel from "@mui/material/FormControlLabel";
import InputAdornment from "@mui/material/InputAdornment";
import MenuItem from "@mui/material/MenuItem";
import Stack from "@mui/material/Stack";
import TextField from "@mui/material/TextField";
import { createTheme, ThemeProvider } from "@mui/material/styles";
import rtlPlugin from "@mui/stylis-plugin-rtl";
import { SchemaForm, SchemaTable } from "formtable";
import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import arabic from "formtable/locales/ar";
import { MuiProvider } from "formtable/mui";
import { useState } from "react";
import { prefixer } from "stylis";

const asked = new URLSearchParams(location.search);
const direction = asked.has("rtl") ? "rtl" : "ltr";
document.documentElement.dir = direction;

const cache = createCache({
  key: "css",
  stylisPlugins: direction === "rtl" ? [prefixer, rtlPlugin] : [prefixer],
});
const filled = { MuiTextField: { defaultProps: { variant: "filled", size: "small" } } } as const;
const theme = createTheme({
  direction,
  cssVariables: { colorSchemeSelector: "class" },
  colorSchemes: { light: true, dark: true },
  components: asked.has("filled") ? filled : {},
});

const keepResult = (result) => void Object.assign(window, { result });
const plans = ["Free", "Team", "Enterprise"];
const tags = ["Design", "Sales", "Support"];

const towns = Array.from({ length: 70 }, (_, index) => ({
  label: `Town ${index + 1}`,
  value: index + 1,
}));
const optionSources = {
  towns: {
    async load({ search, page }) {
      const found = towns.filter(({ label }) => label.includes(search));
      return {
        options: found.slice((page - 1) * 20, page * 20),
        hasMore: found.length > page * 20,
      };
    },
    lookup: async ({ values }) => towns.filter(({ value }) => values.includes(value)),
  },
};

const twin = {
  fields: [
    { name: "name", required: true, help: "As on your passport" },
    { name: "email", type: "email" },
    { name: "price", type: "money", currency: "USD" },
    { name: "plan", type: "select", options: plans },
    { name: "tags", type: "multiselect", options: tags },
    { name: "notes", type: "textarea" },
    { name: "news", label: "Send me news", type: "checkbox" },
  ],
};

function Twins() {
  const dollar = <InputAdornment position="start">$</InputAdornment>;
  return (
    <div style={{ display: "grid", gridTemplateColumns: "1fr 1fr", gap: 32 }}>
      <Stack component="form" aria-label="By hand" spacing={2.5}>
        <TextField label="Name" required helperText="As on your passport" defaultValue="Sari" />
        <TextField label="Email" type="email" />
        <TextField
          label="Price"
          defaultValue="12.50"
          slotProps={{ input: { startAdornment: dollar } }}
        />
        <TextField label="Plan" select defaultValue="Team">
          {plans.map((plan) => (
            <MenuItem key={plan} value={plan}>
              {plan}
            </MenuItem>
          ))}
        </TextField>
        <Autocomplete
          multiple
          options={tags}
          defaultValue={["Sales"]}
          renderInput={(params) => <TextField {...params} label="Tags" />}
        />
        <TextField label="Notes" multiline minRows={3} />
        <div>
          <FormControlLabel control={<Checkbox defaultChecked />} label="Send me news" />
        </div>
        <div>
          <Button variant="contained">Submit</Button>
        </div>
      </Stack>
      <SchemaForm
        aria-label="Generated"
        schema={twin}
        defaultValues={{ name: "Sari", price: 12.5, plan: "Team", tags: ["Sales"], news: true }}
      />
    </div>
  );
}

const grouped = [
  { optgroup: "Free", options: ["Hobby"] },
  { optgroup: "Paid", options: ["Team", "Enterprise"] },
];
const everyType = {
  fields: [
    { name: "name", required: true, tooltip: "Your full name" },
    { name: "password", type: "password", required: true, help: "At least 12 characters" },
    { name: "weight", type: "number", qualifierEnd: "kg" },
    { name: "pin", type: "pin" },
    { name: "phone", type: "phone", country: "ID" },
    { name: "card", type: "masked", mask: "9999 9999" },
    { name: "day", type: "date" },
    { name: "time", type: "time" },
    { name: "moment", type: "datetime", timezone: "Europe/Berlin" },
    { name: "meeting", type: "datetime", timezone: "pick" },
    { name: "plan", type: "select", options: grouped, required: true },
    { name: "offer", type: "combobox", options: grouped },
    { name: "town", type: "combobox", source: "towns" },
    { name: "verified", type: "checkbox", nullable: true },
    { name: "size", type: "radio", options: ["Small", "Large"] },
    { name: "teams", type: "checkboxes", options: ["Design", "Sales"], required: true },
    { name: "volume", type: "range" },
    { name: "score", type: "rating" },
    { name: "active", type: "switch", help: "Shown in the shop" },
    { name: "terms", type: "checkbox", const: true, required: true },
    { name: "labels", type: "tags" },
    { name: "colour", type: "color" },
    { name: "story", type: "markdown" },
    { name: "photo", type: "file" },
    { name: "amount", type: "hero", prefix: "Rp" },
  ].map((field) => ({ ...field, span: 6 })),
};
const entered = {
  weight: 1200.5,
  phone: "+6281234567890",
  moment: "2027-10-31T00:30:00Z",
  town: 65,
  size: "Small",
  score: 3,
  active: true,
};

const line = {
  type: "object",
  fields: [
    { name: "item" },
    { name: "plan", type: "select", options: plans },
    { name: "seats", type: "integer", required: true },
  ],
};
const sections = (type) => ({
  fields: [
    { name: "aliases", type: "list", of: { type: "text" }, default: ["Ana", "Ben"] },
    { name: "guests", type: "list", of: line, default: [{ item: "Desk" }] },
    {
      name: "lines",
      type: "list",
      display: "table",
      of: line,
      default: [{ item: "Desk", seats: 2 }],
    },
    { name: "address", type: "object", fields: [{ name: "street", required: true }] },
    { name: "notes" },
  ],
  layout: {
    type,
    sections: [
      { title: "Order", fields: ["aliases", "guests", "lines"] },
      { title: "Delivery", fields: ["address"] },
      { title: "Notes", fields: ["notes"] },
    ],
  },
});

const customer = {
  fields: [
    { name: "name", required: true },
    { name: "email", type: "email" },
    { name: "plan", type: "select", options: plans },
    { name: "tags", type: "multiselect", options: tags },
    { name: "spent", type: "money", currency: "USD" },
    { name: "active", type: "switch" },
  ],
};
const customers = Array.from({ length: 24 }, (_, index) => ({
  id: index + 1,
  name: `${["Amara", "Bela", "Chloe"][index % 3]} ${index + 1}`,
  email: `user${index + 1}@example.com`,
  plan: plans[index % 3],
  tags: tags.slice(index % 3, 2),
  spent: index * 137.5,
  active: index % 4 > 0,
}));

function Table() {
  const [rows, setRows] = useState(customers);
  function save({ id, columnKey, value, next }) {
    keepResult({ id, columnKey, value });
    setRows(rows.map((row) => (row.id === id ? next : row)));
  }
  return (
    <SchemaTable
      aria-label="Customers"
      schema={customer}
      data={rows}
      columns={[
        { key: "name", pin: "left" },
        "email",
        "plan",
        "tags",
        { key: "spent", total: "sum" },
      ]}
      onCellEdit={save}
      selectable
      columnMenu
      totals
      hover
    />
  );
}

const resources = [
  { name: "customers", schema: customer },
  { name: "leads", schema: customer },
];
const provider = memoryProvider({ customers, leads: [] });

const screens = {
  twins: <Twins />,
  types: (
    <SchemaForm
      schema={everyType}
      defaultValues={entered}
      optionSources={optionSources}
      onSubmit={keepResult}
    />
  ),
  tabs: <SchemaForm schema={sections("tabs")} />,
  wizard: <SchemaForm schema={sections("wizard")} />,
  table: <Table />,
  admin: <SchemaAdmin title="Shop" resources={resources} provider={provider} />,
};

/** The screen that the address names, as in `?screen=table&dark&rtl&filled`. */
export default function Page() {
  const language = direction === "rtl" && { locale: "ar", messages: arabic };
  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={theme} defaultMode={asked.has("dark") ? "dark" : "light"}>
        <CssBaseline />
        <MuiProvider {...language}>
          <main style={{ padding: asked.get("screen") === "admin" ? 0 : 20 }}>
            {screens[asked.get("screen")!]}
          </main>
        </MuiProvider>
      </ThemeProvider>
    </CacheProvider>
  );
}
