import { sampleRows, type Example } from "./example.js";

const text = `{
  "title": "Join the club",
  "type": "object",
  "required": ["name", "email", "password"],
  "properties": {
    "password": { "type": "string", "minLength": 8 },
    "email": { "type": "string", "format": "email" },
    "name": { "type": "string" },
    "plan": { "enum": ["Solo", "Family"], "default": "Solo" },
    "people": { "type": "integer", "minimum": 2, "maximum": 8 },
    "newsletter": { "type": "boolean" },
    "about": { "type": "string" }
  }
}
`;

const uiText = `{
  "type": "VerticalLayout",
  "elements": [
    { "type": "Group", "label": "Account", "elements": [
      { "type": "HorizontalLayout", "elements": [
        { "type": "Control", "scope": "#/properties/name",
          "options": { "focus": true } },
        { "type": "Control", "scope": "#/properties/email" }
      ] },
      { "type": "Control", "scope": "#/properties/password",
        "options": { "format": "password" } }
    ] },
    { "type": "Group", "label": "Membership", "elements": [
      { "type": "Control", "scope": "#/properties/plan",
        "options": { "format": "radio" } },
      { "type": "Control", "scope": "#/properties/people",
        "label": "People in the household",
        "rule": { "effect": "SHOW", "condition": {
          "scope": "#/properties/plan",
          "schema": { "const": "Family" }
        } } },
      { "type": "Control", "scope": "#/properties/about",
        "options": { "multi": true } },
      { "type": "Control", "scope": "#/properties/newsletter",
        "options": { "toggle": true } }
    ] }
  ]
}
`;

const rows = sampleRows(({ company, slug, pick }) => ({
  name: company,
  email: `hello@${slug}.example`,
  password: "not a real one",
  newsletter: pick([true, false]),
  ...pick<object>([{ plan: "Solo" }, { plan: "Family", people: 4 }, { plan: "Family", people: 2 }]),
}));

export const membership: Example = {
  id: "membership",
  title: "Membership",
  detail: "With a UI schema from JSON Forms",
  format: "jsonSchema",
  text,
  uiText,
  samples: { rows: { members: rows } },
};
