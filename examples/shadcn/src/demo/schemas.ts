const plans = ["Free", "Team", "Enterprise"];
const topics = ["Billing", "Releases", "Security"];

const cities = [
  { optgroup: "Africa", options: ["Accra", "Nairobi"] },
  { optgroup: "Europe", options: ["Lisbon", "Oslo"] },
];

const identity = [
  { name: "name", required: true, span: 6, tooltip: "As it appears on invoices" },
  { name: "email", type: "email", required: true, span: 6 },
  { name: "phone", type: "phone", country: "KE", span: 6 },
  { name: "password", type: "password", span: 6 },
  { name: "city", type: "select", options: cities, span: 6 },
  { name: "office", type: "combobox", options: cities, span: 6 },
  { name: "budget", type: "money", currency: "EUR", span: 6, help: "For one year." },
  { name: "startsAt", type: "datetime", timezone: "Africa/Nairobi", span: 6 },
  { name: "notes", type: "textarea" },
];

const preferences = [
  { name: "plan", type: "radio", options: plans, default: "Team", span: 6 },
  { name: "topics", type: "checkboxes", options: topics, default: ["Billing"], span: 6 },
  { name: "regions", type: "multiselect", options: cities, default: ["Oslo"], span: 6 },
  { name: "pin", type: "pin", span: 6 },
  { name: "seats", type: "range", min: 1, max: 50, default: 12, span: 6 },
  { name: "satisfaction", type: "rating", default: 4, span: 6 },
  { name: "digest", label: "Weekly digest", type: "switch", default: true, span: 6 },
  {
    name: "terms",
    label: "I accept the terms",
    type: "checkbox",
    const: true,
    required: true,
    span: 6,
  },
  { name: "logo", type: "file" },
];

const team = [
  {
    name: "members",
    default: [{ name: "Amara", role: "Owner" }],
    of: {
      label: "Member",
      fields: [
        { name: "name", required: true, span: 6 },
        { name: "role", type: "select", options: ["Owner", "Editor", "Viewer"], span: 6 },
      ],
    },
  },
  {
    name: "licences",
    display: "table",
    default: [{ product: "Team", count: 5 }],
    of: {
      fields: [
        { name: "product", type: "select", options: plans },
        { name: "count", type: "integer" },
      ],
    },
  },
  { name: "domains", default: ["example.com"], of: { type: "text" } },
];

const sections = Object.entries({ Identity: identity, Preferences: preferences, Team: team }).map(
  ([title, fields]) => ({ title, fields: fields.map(({ name }) => name) }),
);

export const accountLayouts = ["tabs", "wizard", "sections"].map((type) => ({
  type,
  schema: { fields: [...identity, ...preferences, ...team], layout: { type, sections } },
}));

export const customerSchema = {
  fields: [
    { name: "name", required: true, span: 6 },
    { name: "email", type: "email", span: 6 },
    { name: "plan", type: "select", options: plans, span: 6 },
    { name: "revenue", type: "money", currency: "EUR", span: 6 },
    { name: "since", type: "date", span: 6 },
    { name: "topics", type: "multiselect", options: topics, span: 6 },
    { name: "active", type: "switch" },
  ],
};

const names = ["Amara", "Bela", "Chloe", "Dmitri", "Farah", "Goran", "Hana"];
const surnames = ["Okafor", "Novak", "Marin", "Ito", "Haddad", "Berg"];

export const customers: Record<string, unknown>[] = Array.from({ length: 42 }, (_, index) => ({
  id: index + 1,
  name: `${names[index % 7]} ${surnames[index % 6]}`,
  email: `customer${index + 1}@example.com`,
  plan: plans[index % 3],
  revenue: (index % 3) * (480 + index * 37.5),
  since: `${2019 + (index % 6)}-0${1 + (index % 9)}-15`,
  topics: topics.slice(index % 4, 2),
  active: index % 5 > 0,
}));
