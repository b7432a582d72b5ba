import { landscape } from "../gallery/landscape.js";
import { sampleRows, type Example } from "./example.js";

const text = `{
  "title": "Article",
  "fields": [
    { "name": "title", "type": "text", "required": true, "span": 8 },
    {
      "name": "status", "type": "select", "default": "draft", "span": 4,
      "options": [
        { "label": "Draft", "value": "draft", "tone": "neutral" },
        { "label": "In review", "value": "review", "tone": "warning" },
        { "label": "Published", "value": "published", "tone": "success" },
        { "label": "Withdrawn", "value": "withdrawn", "tone": "danger" }
      ]
    },
    { "name": "cover", "type": "image", "maxSize": 1000000, "span": 8 },
    { "name": "accent", "type": "color", "span": 4 },
    {
      "name": "tags", "type": "tags", "max": 5,
      "options": ["design", "interview", "process", "travel"]
    },
    { "name": "body", "type": "markdown" },
    {
      "name": "licensed", "type": "checkbox", "richText": true,
      "label": "Share it under [CC BY](https://creativecommons.org/licenses/by/4.0/)",
      "help": "A licence **can't be taken back**."
    }
  ],
  "columns": ["cover", "title", "status", "tags", "accent", "body"]
}
`;

const colors = ["#4b4fd9", "#15734a", "#d9730d", "#c0262d", "#0b7a99"] as const;

const body = (company: string): string => `## Before opening

We spent a **whole day** with ${company}, and took *three* things home:

- Start with what the customer sees
- Write it down, in [plain words](https://example.com/words)
- Stop at five

> Nothing here was planned, but all of it was practised.
`;

const rows = sampleRows(({ index, company, pick }) => ({
  title: `A day at ${company}`,
  status: pick(["published", "draft", "review", "published", "withdrawn"]),
  cover: landscape(pick(colors)),
  accent: pick(colors),
  tags: pick([["interview", "process"], ["travel"], ["design", "small business"]]),
  body: body(company),
  licensed: index % 2 === 0,
}));

export const article: Example = {
  id: "article",
  title: "Article",
  detail: "Markdown, tags, an image, a colour and badges",
  format: "config",
  text,
  samples: { rows: { articles: rows }, start: rows[0] },
};
