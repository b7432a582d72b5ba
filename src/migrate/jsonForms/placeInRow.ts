import { isEqual } from "../../base/equality.js";
import type { Path } from "../../base/path.js";
import type { Conversion } from "../Conversion.js";
import { holderOf, type Placement } from "./Placement.js";

const columns = 12;

/** Shares the grid's columns among the cells of a HorizontalLayout. */
export function placeInRow(conversion: Conversion, all: Placement[][], at: Path): void {
  const cells = all.filter((cell) => cell.length > 0);
  const controls = cells.flat();
  const [first] = controls;
  if (!first || cells.length < 2) return;
  const isBesideFirst = (control: Placement): boolean =>
    isEqual(holderOf(control), holderOf(first)) &&
    control.sections.at(-1) === first.sections.at(-1);
  if (cells.some((cell) => cell.length > 1) || !controls.every(isBesideFirst)) {
    const message =
      "Only single fields of one object can stand side by side, so these are stacked. For columns, place them with SchemaField.";
    return conversion.note([...at, "type"], message);
  }
  if (controls.length > columns) {
    conversion.note([...at, "type"], `A row holds ${columns} fields, so this one wraps.`);
  }
  // The spans add up to a whole row, so that the next field starts a new one.
  const edge = (index: number): number => Math.ceil((index * columns) / controls.length);
  controls.forEach((control, index) => {
    control.span = { value: Math.max(1, edge(index + 1) - edge(index)), at };
  });
}
