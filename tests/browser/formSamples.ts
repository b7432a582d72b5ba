const text = { type: "string" };

export const invoice = {
  schema: {
    title: "Invoice",
    description: "Totals follow the lines.",
    layout: {
      type: "sections",
      sections: [
        {
          title: "Customer",
          description: "Who pays.",
          fields: ["name", "email", "due", "terms", "address"],
        },
        { title: "Items", fields: ["lines", "total", "tags", "rush", "agree"] },
      ],
    },
    fields: [
      { name: "name", required: true, span: 6, tooltip: "As it is registered" },
      { name: "email", type: "email", required: true, span: 6, help: "The invoice goes here." },
      { name: "due", type: "date", span: 6 },
      { name: "terms", type: "radio", options: ["Net 14", "Net 30"], span: 6 },
      {
        name: "address",
        fields: [
          { name: "street", span: 8 },
          { name: "zip", span: 4 },
          { name: "position", fields: [{ name: "lat", type: "number" }] },
        ],
      },
      {
        name: "lines",
        display: "table",
        required: true,
        of: {
          fields: [
            { name: "item", required: true },
            { name: "qty", type: "integer", default: 1 },
            { name: "price", type: "money", currency: "EUR" },
            { name: "amount", type: "money", currency: "EUR", computed: "qty * price" },
          ],
        },
      },
      { name: "total", type: "money", currency: "EUR", computed: "sum(lines.amount)", span: 4 },
      { name: "tags", of: {} },
      { name: "rush", type: "switch", help: "Ships today.", tooltip: "Costs extra" },
      { name: "agree", type: "checkbox", label: "I accept the terms", required: true, const: true },
    ],
  },
  defaultValues: {
    lines: [
      { item: "Design", qty: 2, price: 400 },
      { item: "Hosting", price: 19.9 },
    ],
    tags: ["one", "two", "three"],
  },
};

export const structures = {
  schema: {
    type: "object",
    additionalProperties: false,
    properties: {
      pay: {
        title: "Payment",
        description: "How the order is paid.",
        oneOf: [
          { properties: { kind: { const: "card" }, number: text }, required: ["kind", "number"] },
          { properties: { kind: { const: "bank" }, iban: text }, required: ["kind", "iban"] },
        ],
      },
      limit: { type: ["number", "string", "boolean"] },
      point: {
        type: "array",
        prefixItems: [
          { type: "number", title: "X" },
          { type: "number", title: "Y" },
        ],
        items: false,
      },
      env: { type: "object", additionalProperties: text },
      people: { type: "array", items: { $ref: "#/$defs/person" } },
      extra: {},
      age: { type: "integer" },
    },
    $defs: {
      person: { title: "Person", properties: { name: text, boss: { $ref: "#/$defs/person" } } },
    },
  },
  value: {
    pay: { kind: "bank" },
    limit: 5,
    point: [1, 2],
    env: { HOST: "localhost", PORT: "80" },
    people: [{ name: "A", boss: { name: "B" } }],
    extra: { list: [1, true], note: "x" },
    age: "old",
    stray: 1,
  },
};

export const paged = (type) => ({
  schema: {
    title: "Sign up",
    fields: [
      { name: "email", type: "email", required: true },
      { name: "plan", options: ["Free", "Team"], required: true },
      { name: "note", type: "textarea" },
    ],
    layout: {
      type,
      sections: [
        { title: "Account", fields: ["email"] },
        { title: "Your plan", fields: ["plan"] },
        { title: "Anything else", fields: ["note"] },
      ],
    },
  },
});
