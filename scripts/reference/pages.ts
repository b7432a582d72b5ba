import { pathOf, type Export } from "./source.js";

export interface Page {
  file: string;
  title: string;
  summary: string;
  /** The page of the manual that explains what it lists. */
  guide: string;
  /** It takes the exports from these folders that no earlier page took. */
  folders: RegExp;
  /** The exports that stand first. The rest follow by name. */
  first: readonly string[];
}

export const pages: readonly Page[] = [
  {
    file: "forms.md",
    title: "Forms",
    summary: "`SchemaForm`, its hooks, and what a widget receives.",
    guide: "forms.md",
    folders: /^src\/(renderers\/(form|types)\/|values\/options)/,
    first: ["SchemaForm", "useSchemaForm"],
  },
  {
    file: "tables.md",
    title: "Tables",
    summary: "`SchemaTable`, `DataTable`, and their selection, layout and paging.",
    guide: "tables.md",
    folders: /^src\/renderers\/table\//,
    first: ["SchemaTable", "DataTable"],
  },
  {
    file: "admin.md",
    title: "Admin",
    summary: "`SchemaAdmin`, its resources, screens and hooks.",
    guide: "admin.md",
    folders: /^src\/renderers\/admin\//,
    first: ["SchemaAdmin", "defineResource", "Resource"],
  },
  {
    file: "data.md",
    title: "Data",
    summary: "Providers, queries, and CSV and Excel files. None of it needs React.",
    guide: "providers.md",
    folders: /^src\/data\//,
    first: ["memoryProvider", "indexedDbProvider", "restProvider", "DataProvider", "Query"],
  },
  {
    file: "schema.md",
    title: "Schema",
    summary: "Defining, compiling and validating schemas and field types. None of it needs React.",
    guide: "schemas.md",
    folders: /^src\/schema\//,
    first: ["defineSchema", "compile", "Model"],
  },
  {
    file: "components.md",
    title: "Components",
    summary: "The provider, inputs, textfields, popups, and the parts that you can replace.",
    guide: "components.md",
    folders: /^src\/(fields\/|ui\/(?!useCatalogue)|renderers\/FormtableProvider)/,
    first: ["FormtableProvider", "InputProps", "TextInputProps", "FieldProps"],
  },
  {
    file: "kits.md",
    title: "Kits and languages",
    summary: "The MUI kit, converters for other libraries' UI schemas, and the built-in texts.",
    guide: "design-systems.md",
    folders: /^src\/(kits\/|migrate\/|i18n\/|ui\/useCatalogue)/,
    first: ["MuiProvider"],
  },
];

export function pageOf({ name, declaration }: Export): Page {
  const page = pages.find(({ folders }) => folders.test(pathOf(declaration)));
  if (!page)
    throw new Error(`No page lists ${name}. Add its folder to scripts/reference/pages.ts.`);
  return page;
}
