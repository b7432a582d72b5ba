import { sampleRows, type Example } from "./example.js";

const text = `{
  "title": "Set up your workspace",
  "fields": [
    { "name": "company", "required": true },
    {
      "name": "address", "label": "Workspace address",
      "required": true, "qualifierEnd": ".example.com",
      "pattern": "^[a-z0-9-]+$",
      "message": { "pattern": "Use a to z, digits and dashes" }
    },
    {
      "name": "plan", "type": "radio", "required": true,
      "options": [
        { "label": "Solo, free", "value": "solo" },
        { "label": "Team, €12 a seat", "value": "team" }
      ]
    },
    {
      "name": "seats", "type": "integer", "min": 2, "default": 5,
      "visibleWhen": "plan == 'team'", "required": true,
      "span": 6
    },
    {
      "name": "monthly", "type": "money", "currency": "EUR",
      "computed": "seats * 12", "visibleWhen": "plan == 'team'",
      "span": 6
    },
    {
      "name": "invites", "type": "list", "label": "Invitations",
      "addLabel": "Add an address", "of": { "type": "email" }
    },
    { "name": "digest", "type": "switch", "default": true }
  ],
  "layout": {
    "type": "wizard",
    "sections": [
      { "title": "Workspace", "fields": ["company", "address"] },
      { "title": "Plan", "fields": ["plan", "seats", "monthly"] },
      { "title": "Team", "fields": ["invites", "digest"] }
    ]
  }
}
`;

const rows = sampleRows(({ index, company, slug, pick }) => {
  const seats = pick([8, 0, 24, 3, 12]);
  const plan = seats === 0 ? { plan: "solo" } : { plan: "team", seats, monthly: seats * 12 };
  return { company, address: slug, ...plan, digest: index % 3 > 0 };
});

export const wizard: Example = {
  id: "wizard",
  title: "Onboarding wizard",
  detail: "Steps that are checked one by one, and fields that depend on others",
  format: "config",
  text,
  samples: { rows: { workspaces: rows } },
};
