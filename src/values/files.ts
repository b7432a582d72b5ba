/** Whether a file is of a type that an `accept` list names: ".pdf", "image/*" or "text/csv". */
export function isAccepted(file: { name: string; type: string }, accept = ""): boolean {
  const name = file.name.toLowerCase();
  const type = file.type.toLowerCase();
  const patterns = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (patterns.length === 0 || patterns.includes("*/*")) return true;
  return patterns.some((pattern) => {
    if (pattern.startsWith(".")) return name.endsWith(pattern);
    return pattern.endsWith("/*") ? type.startsWith(pattern.slice(0, -1)) : type === pattern;
  });
}

const units = ["byte", "kilobyte", "megabyte", "gigabyte"];

/** A number of bytes in decimal units, such as "1.5 MB". */
export function formatSize(bytes: number, locale: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: "unit",
    unit: units[power],
    unitDisplay: power === 0 ? "long" : "short",
    maximumFractionDigits: 1,
  });
}
