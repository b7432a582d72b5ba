export const code = (text: string): string =>
  text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;

/** Markdown would read a `<`, or a `*` between words, as markup. Code spans are left alone. */
export function prose(text: string): string {
  return text.replace(/(`[^`]*`)|[<*[]/g, (mark, span?: string) => span ?? `\\${mark}`);
}

/** A default is code where it is a literal, and otherwise a phrase. */
export function defaultText(text: string | undefined): string {
  if (text === undefined) return "";
  return /^(true|false|null|-?[\d._]+|"[^"]*"|\[.*\]|\{.*\})$/.test(text)
    ? code(text)
    : prose(text);
}

/** A table, without the columns in which every cell is empty. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "";
  const isUsed = (_: string, column: number): boolean => rows.some((row) => row[column]);
  const line = (cells: readonly string[]): string => {
    const texts = cells
      .filter(isUsed)
      .map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|"));
    return `| ${texts.join(" | ")} |`;
  };
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

export const blocks = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join("\n\n");

/** Signatures are not whole programs, so their fence differs from that of the manual's samples. */
export const signatureBlock = (text: string): string => `\`\`\`typescript\n${text}\n\`\`\``;
