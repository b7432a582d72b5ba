import type { SchemaFormat } from "../sources/formats.js";
import type { Draft } from "../storage/work.js";
import { appointment } from "./appointment.js";
import { article } from "./article.js";
import type { Example } from "./example.js";
import { helpDesk } from "./helpDesk.js";
import { invoice } from "./invoice.js";
import { membership } from "./membership.js";
import { payment } from "./payment.js";
import { shipment } from "./shipment.js";
import { signUp } from "./signUp.js";
import { wizard } from "./wizard.js";

const blank: Example = {
  id: "blank",
  title: "Blank",
  detail: "One field to start from",
  format: "config",
  text: '{\n  "fields": [\n    { "name": "name", "type": "text" }\n  ]\n}\n',
  samples: { rows: {} },
};

export const examples: readonly Example[] = [
  invoice,
  signUp,
  appointment,
  article,
  wizard,
  payment,
  shipment,
  membership,
  helpDesk,
  blank,
];

const firsts: Record<SchemaFormat, Example> = {
  config: invoice,
  jsonSchema: shipment,
  zod: signUp,
  openapi: helpDesk,
};

export function exampleOf(id: string | undefined): Example | undefined {
  return examples.find((example) => example.id === id);
}

/** What a format shows until the user has written in it. */
export function firstDraft(format: SchemaFormat): Draft {
  const { id, text } = firsts[format];
  return { text, example: id };
}
