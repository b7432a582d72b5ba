import { sampleRows, type Example } from "./example.js";

const text = `{
  "title": "Pay by card",
  "description": "This is a demo. Try 4242 4242 4242 4242.",
  "fields": [
    {
      "name": "card", "type": "hero", "label": "Card number",
      "mask": "9999 9999 9999 9999", "required": true
    },
    {
      "name": "expiry", "type": "masked", "mask": "99/99",
      "placeholder": "MM/YY", "required": true, "span": 6,
      "pattern": "^(0[1-9]|1[0-2])/[0-9]{2}$",
      "message": { "pattern": "Enter a date such as 04/29" }
    },
    {
      "name": "cvc", "type": "pin", "length": 3, "required": true,
      "label": "Security code", "span": 6
    },
    { "name": "holder", "label": "Name on card" },
    {
      "name": "amount", "type": "money", "currency": "USD",
      "min": 1, "default": 49, "required": true
    },
    {
      "name": "receipt", "type": "switch",
      "label": "Email me a receipt"
    },
    {
      "name": "email", "type": "email", "required": true,
      "visibleWhen": "receipt"
    }
  ],
  "columns": ["holder", "expiry", "amount", "receipt"]
}
`;

const rows = sampleRows(({ company, pick }) => ({
  card: "4242 4242 4242 4242",
  expiry: pick(["04/29", "11/28", "07/30"]),
  cvc: "123",
  holder: company,
  amount: pick([49, 120, 18.5, 349, 75]),
  receipt: false,
}));

export const payment: Example = {
  id: "payment",
  title: "Payment",
  detail: "A Hero field and masks",
  format: "config",
  text,
  samples: { rows: { payments: rows } },
};
