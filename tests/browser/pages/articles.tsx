import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import { article } from "../../../playground/examples/article.ts";

const provider = memoryProvider(article.samples.rows);
const resources = [{ name: "articles", schema: JSON.parse(article.text) }];

export default function Page() {
  return <SchemaAdmin resources={resources} provider={provider} />;
}
