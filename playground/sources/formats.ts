export const formats = ["config", "jsonSchema", "zod", "openapi"] as const;

export type SchemaFormat = (typeof formats)[number];

/** What the editor can hold: a schema, or the UI schema beside a JSON Schema. */
export type Format = SchemaFormat | "uiSchema";

export const formatNames: Record<Format, string> = {
  config: "Field config",
  jsonSchema: "JSON Schema",
  zod: "Zod",
  openapi: "OpenAPI",
  uiSchema: "UI schema",
};

export type Syntax = "json" | "yaml" | "typescript";

export function syntaxOf(format: Format, text: string): Syntax {
  if (format === "zod") return "typescript";
  return /^\s*([{["]|\/[/*]|$)/.test(text) ? "json" : "yaml";
}

/** Text as the editor holds it, so that offsets agree: no byte order mark, no carriage returns. */
export function toEditorText(text: string): string {
  return text.replace(/^\uFEFF/, "").replaceAll(/\r\n?/g, "\n");
}
