import { sampleRows, type Example } from "./example.js";

function paths(collection: string, name: string): string {
  const schema = `schema: { $ref: "#/components/schemas/${name}" }`;
  return `  /${collection}:
    get:
      responses:
        "200":
          description: All ${collection}
          content:
            application/json:
              schema:
                type: array
                items: { $ref: "#/components/schemas/${name}" }
    post:
      requestBody: &${name}
        description: One of the ${collection}
        content:
          application/json:
            ${schema}
      responses: { "201": *${name} }
  /${collection}/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      responses: { "200": *${name} }
    put:
      requestBody: *${name}
      responses: { "200": *${name} }
    delete:
      responses: { "204": { description: Deleted } }`;
}

const text = `openapi: 3.1.0
info: { title: Help desk, version: "1.0" }
components:
  schemas:
    Ticket:
      type: object
      required: [subject, priority]
      properties:
        id: { type: integer, readOnly: true }
        subject: { type: string, maxLength: 80 }
        customerId: { type: integer }
        priority:
          enum: [Low, Normal, Urgent]
          default: Normal
        dueOn: { type: string, format: date }
        solved: { type: boolean }
    Customer:
      type: object
      required: [name, email]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        email: { type: string, format: email }
        website: { type: string, format: uri }
paths:
${paths("tickets", "Ticket")}
${paths("customers", "Customer")}
`;

const tickets = sampleRows(({ index, pick, day }) => ({
  subject: pick([
    "Invoice shows the wrong VAT",
    "Export stops at 10,000 rows",
    "Add a second administrator",
    "Sign-in link has expired",
    "Move to yearly billing",
  ]),
  customerId: ((index * 5) % 12) + 1,
  priority: pick(["Normal", "Urgent", "Low", "Normal"]),
  dueOn: day(),
  solved: index % 3 === 0,
}));

const customers = sampleRows(({ company, slug }) => ({
  name: company,
  email: `it@${slug}.example`,
  website: `https://${slug}.example`,
}));

export const helpDesk: Example = {
  id: "help-desk",
  title: "Help desk API",
  detail: "Two related collections become an admin",
  format: "openapi",
  text,
  samples: { rows: { tickets, customers } },
  view: "admin",
};
