/** Headings that can serve as names: an empty one is "column 3", and a repeat is "Email 2". */
export function distinctHeaders(headers: readonly string[]): string[] {
  const written = new Set(headers);
  const taken = new Set<string>();
  return headers.map((header, position) => {
    const base = header === "" ? `column ${position + 1}` : header;
    let name = base;
    for (let count = 2; taken.has(name) || (name !== header && written.has(name)); count++) {
      name = `${base} ${count}`;
    }
    taken.add(name);
    return name;
  });
}
