import { sampleRows, type Example } from "./example.js";

const text = `{
  "title": "Invoice",
  "fields": [
    { "name": "customer", "required": true, "span": 6 },
    { "name": "email", "type": "email", "span": 6 },
    {
      "name": "due", "type": "date", "label": "Due date",
      "required": true, "span": 6
    },
    {
      "name": "status", "default": "Draft", "span": 6,
      "options": ["Draft", "Sent", "Paid", "Overdue"]
    },
    {
      "name": "lines", "type": "list", "display": "table",
      "label": "Line items", "addLabel": "Add a line",
      "of": {
        "fields": [
          { "name": "item", "required": true },
          { "name": "qty", "type": "integer", "min": 1 },
          { "name": "price", "type": "money", "currency": "EUR" },
          {
            "name": "amount", "type": "money",
            "currency": "EUR", "computed": "qty * price"
          }
        ]
      }
    },
    {
      "name": "vat", "type": "number", "label": "VAT",
      "qualifierEnd": "%", "default": 19, "span": 6
    },
    {
      "name": "total", "type": "money", "currency": "EUR",
      "computed": "round(sum(lines.amount) * (1 + vat / 100), 2)",
      "span": 6
    }
  ],
  "columns": ["customer", "due", "status", "total"]
}
`;

const rows = sampleRows(({ index, company, slug, pick, day }) => {
  const qty = 2 + ((index * 5) % 11);
  const price = pick([120, 850, 95, 340]);
  const item = pick(["Design sprint", "Brand workshop", "Support hours", "Photography"]);
  return {
    customer: company,
    email: `billing@${slug}.example`,
    due: day(),
    status: pick(["Paid", "Sent", "Paid", "Draft", "Overdue"]),
    lines: [{ item, qty, price, amount: qty * price }],
    vat: 19,
    total: (qty * price * 119) / 100,
  };
});

const start = {
  customer: "Harbour Roasters",
  email: "billing@harbour.example",
  due: "2027-03-31",
  lines: [
    { item: "Brand workshop", qty: 1, price: 1800 },
    { item: "Support hours", qty: 12, price: 95 },
  ],
};

export const invoice: Example = {
  id: "invoice",
  title: "Invoice",
  detail: "Line items, with amounts and a total that are computed",
  format: "config",
  text,
  samples: { rows: { invoices: rows }, start },
};
