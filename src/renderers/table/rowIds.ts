import { nameReader } from "../../data/engine/reader.js";

export type RowId = string | number;
export type Identifier<Row> = string | ((row: Row) => RowId);

function isRowId(id: unknown): id is RowId {
  return typeof id === "number" ? !Number.isNaN(id) : typeof id === "string" && id !== "";
}

function nameOf<Row>(identifier: Identifier<Row>): string {
  return typeof identifier === "string" ? `"${identifier}"` : "id";
}

function rawReader<Row>(identifier: Identifier<Row>): (row: Row) => unknown {
  return typeof identifier === "string" ? nameReader(identifier) : identifier;
}

/** For rows that `checkRowIds` has passed. */
export function idReader<Row>(identifier: Identifier<Row>): (row: Row) => RowId {
  const read = rawReader(identifier);
  return (row) => {
    const id = read(row);
    return typeof id === "number" ? id : String(id);
  };
}

/** Tells whether an id is new. Most ids are small whole numbers, for which a set is needlessly slow. */
function idRegister(count: number): (id: RowId) => boolean {
  const marks = new Uint8Array(count * 4);
  const others = new Set<RowId>();
  return (id) => {
    if (typeof id !== "number" || marks[id] === undefined) return others.size < others.add(id).size;
    if (marks[id] === 1) return false;
    marks[id] = 1;
    return true;
  };
}

/** Throws for a missing or repeated id, and names the row. */
export function checkRowIds<Row>(rows: readonly Row[], identifier: Identifier<Row>): void {
  if (!Array.isArray(rows)) {
    throw new Error(`data must be an array of rows, but is ${typeof rows}. Pass [] while loading.`);
  }
  if (!identifier) throw new Error("identifier is missing. Name the key that tells rows apart.");
  const read = rawReader(identifier);
  const isNew = idRegister(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row: Row | undefined = rows[index];
    const id = row === undefined || row === null ? undefined : read(row);
    if (!isRowId(id)) {
      throw new Error(
        `data[${index}] has no ${nameOf(identifier)}. The identifier must be a string or a number in every row.`,
      );
    }
    if (isNew(id)) continue;
    const first = rows.findIndex((other) => read(other) === id);
    throw new Error(
      `data[${first}] and data[${index}] have the same ${nameOf(identifier)}, ${JSON.stringify(id)}. The identifier must be unique.`,
    );
  }
}
