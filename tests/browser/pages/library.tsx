import { SchemaAdmin } from "formtable/admin";
import { restProvider } from "formtable/data";
import { authorSchema, bookSchema } from "../../servers/library.ts";

const provider = restProvider("/api", { preset: "django" });
const resources = [
  { name: "books", schema: bookSchema, defaultQuery: { perPage: 3 } },
  { name: "authors", schema: authorSchema },
];

export default function Page() {
  return <SchemaAdmin resources={resources} provider={provider} />;
}
