import { sampleRows, type Example } from "./example.js";

const text = `{
  "title": "Book a call",
  "description": "Our consultants are in Jakarta.",
  "fields": [
    { "name": "company", "required": true },
    { "name": "email", "type": "email", "span": 6 },
    {
      "name": "phone", "type": "phone", "country": "ID",
      "span": 6
    },
    {
      "name": "topic", "type": "select", "required": true,
      "emptyLabel": "Choose a topic",
      "options": [
        { "optgroup": "Sales", "options": ["Demo", "Pricing"] },
        { "optgroup": "Support", "options": ["Setup", "Audit"] }
      ]
    },
    {
      "name": "startsAt", "type": "datetime", "required": true,
      "label": "Starts, in Jakarta", "timezone": "Asia/Jakarta"
    },
    // With no zone of its own, a moment is in the user's.
    // Change yours at the top of the page.
    {
      "name": "remindAt", "type": "datetime",
      "label": "Reminder, in your own zone"
    },
    {
      "name": "pin", "type": "pin", "length": 6,
      "label": "Meeting PIN", "help": "Guests enter it to join."
    }
  ],
  "columns": ["company", "topic", "startsAt", "remindAt"]
}
`;

const rows = sampleRows(({ company, slug, pick, day }) => ({
  company,
  email: `hello@${slug}.example`,
  topic: pick(["Demo", "Setup", "Pricing", "Audit"]),
  startsAt: `${day()}T${pick(["02:00", "03:30", "08:00"])}:00Z`,
  remindAt: `${day()}T${pick(["01:00", "02:30", "07:00"])}:00Z`,
}));

export const appointment: Example = {
  id: "appointment",
  title: "Appointment",
  detail: "Moments across time zones, a phone number and a PIN",
  format: "config",
  text,
  samples: {
    rows: { appointments: rows },
    start: { startsAt: "2027-03-15T02:00:00Z", remindAt: "2027-03-15T01:00:00Z" },
  },
};
