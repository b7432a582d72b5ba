const prefix = "#/manual/";

export interface Place {
  id: string;
  anchor: string | undefined;
}

export function manualHash(id: string, anchor?: string): string {
  return `${prefix}${id}${anchor ? `#${anchor}` : ""}`;
}

export function placeAt(hash: string): Place {
  const [id = "", anchor] = hash.slice(prefix.length).split("#");
  return { id: id.replace(/\/$/, ""), anchor };
}
