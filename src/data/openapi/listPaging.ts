import { pagingNames, type Position } from "../providers/http/pagingParams.js";
import type { ListShape } from "./listShape.js";
import type { Parameter } from "./operations.js";
import { hasType, propertiesOf } from "./shapes.js";

export interface ListPaging {
  position: Position;
  size: { name: string; max: number | undefined } | undefined;
}

const sizeNames =
  /^(_?limit|size|take|per[-_]?page|page[-_]?(size|limit|len)|max[-_]?(results|items)|(items|results)_?per_?page|\$top|(page|pagination)\[(size|limit|pageSize)\])$/i;
const tokenNames =
  /^((page|next|next_?page|continuation|pagination|\$skip)[-_]?token|(page|next|start)_?cursor|marker)$/i;
const lastRowNames = /^(starting_?after|(since|after)_?id)$/i;

function findCursor(parameters: Parameter[], shape: ListShape): Position | undefined {
  const named = (pattern: RegExp): Parameter | undefined =>
    parameters.find(({ name }) => pattern.test(name));
  const token = named(tokenNames) ?? named(/^cursor$|\[(cursor|after)\]$/i);
  if (token) return { style: "cursor", name: token.name };
  const after = named(/^after$/i);
  if (after && shape.next !== undefined) return { style: "cursor", name: after.name };
  const saysMore = shape.bodyKeys.some((key) => /^has_?more$/i.test(key));
  const since = parameters.find(
    ({ name, schema }) => name === "since" && hasType(schema, "integer"),
  );
  const lastRow = named(lastRowNames) ?? (saysMore ? after : undefined);
  // Only a flag can say that the last row read was the last of all.
  if (lastRow && saysMore && "id" in propertiesOf(shape.item))
    return { style: "cursor", name: lastRow.name, lastRowKey: "id" };
  const linked = lastRow ?? after ?? since;
  return linked && shape.next !== undefined ? { style: "cursor", name: linked.name } : undefined;
}

function findPosition(parameters: Parameter[], shape: ListShape): Position {
  const offset = parameters.find(
    ({ name, schema }) =>
      pagingNames.offset.test(name) &&
      // A `start` that is text is more often a date.
      !(/^start(_?at)?$/i.test(name) && hasType(schema, "string")),
  );
  if (offset) return { style: "offset", name: offset.name };
  const page = parameters.find(
    ({ name }) => pagingNames.page.test(name) || /^(current_?page|pagination\[page\])$/i.test(name),
  );
  const cursor = findCursor(parameters, shape);
  // Beside a token, a page's number is only a label.
  const hasToken = shape.next !== undefined && parameters.some(({ name }) => tokenNames.test(name));
  if (!page || hasToken) return cursor ?? { style: "none" };
  const first = Number(page.schema.default ?? page.schema.minimum);
  return { style: "page", name: page.name, first: first === 0 || first === 1 ? first : undefined };
}

export function readPaging(parameters: Parameter[], shape: ListShape): ListPaging {
  const position = findPosition(parameters, shape);
  const isCount = ({ name, schema }: Parameter): boolean =>
    position.style !== "none" &&
    /^(count|rows|first|top|max)$/i.test(name) &&
    hasType(schema, "integer");
  const size = parameters.find(({ name }) => sizeNames.test(name)) ?? parameters.find(isCount);
  const max = size?.schema.maximum;
  return {
    position,
    size: size && { name: size.name, max: typeof max === "number" ? max : undefined },
  };
}
