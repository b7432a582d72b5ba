import { finish } from "../../../data/engine/work.js";
import type { Column } from "../columns/column.js";
import type { TableModel } from "../instance/useTableInstance.js";
import type { RowLooks } from "../view/useRowLooks.js";
import type { Place } from "./range.js";

export interface DrawnCell extends Place {
  element: HTMLTableCellElement;
  /** The track after its last. A group's name covers several. */
  end: number;
}

/** The lines that arrow keys reach: those of the page, or all those of a virtual table. */
export class Sheet<Row extends object> {
  readonly lines: number;
  readonly tracks: number;
  /** True while other lines are about to be drawn. */
  readonly isBehind: boolean;
  readonly #model: TableModel<Row>;
  readonly #firstLine: number;
  readonly #firstColumn: number;

  constructor(model: TableModel<Row>, looks: RowLooks) {
    const { props, grouping, rows } = model.source;
    const drawn = model.grouped?.lines ?? model.table.getRowModel().rows;
    this.#model = model;
    this.#firstLine = props.virtual ? model.start : 0;
    this.#firstColumn = (looks.select ? 1 : 0) + (looks.expand ? 1 : 0);
    this.lines = props.virtual && drawn.length > 0 ? (grouping ?? rows).length : drawn.length;
    this.tracks = looks.length;
    this.isBehind = model.isBehind;
  }

  /** Tracks that hold controls are left out. */
  columnsBetween(first: number, last: number): Column<Row>[] {
    const from = Math.max(first - this.#firstColumn, 0);
    return this.#model.shown.slice(from, Math.max(last + 1 - this.#firstColumn, 0));
  }

  /** Null for a group's heading, and undefined for a row that a server has yet to send. */
  rowsBetween(first: number, last: number): (Row | null | undefined)[] {
    const { source, grouped, table } = this.#model;
    if (source.props.virtual) {
      const { grouping, rows } = source;
      return grouping ? finish(grouping.read(first, last + 1)).lines : rows.slice(first, last + 1);
    }
    const onPage = grouped?.lines ?? table.getRowModel().rows.map((row) => row.original);
    return onPage.slice(first, last + 1);
  }

  /** The cells in the DOM, but for those of a table inside a row's details. */
  cellsIn(scroller: HTMLElement): DrawnCell[] {
    const rows = [...(scroller.querySelector("tbody")?.rows ?? [])];
    return rows
      .filter((row) => row.matches(".ft-table-row"))
      .flatMap((row, index) => {
        let end = 0;
        return Array.from(row.cells, (element) => {
          end += element.colSpan;
          return { element, line: this.#firstLine + index, track: end - element.colSpan, end };
        });
      });
  }
}

export function cellAt(cells: readonly DrawnCell[], { line, track }: Place): DrawnCell | undefined {
  return cells.find((cell) => cell.line === line && cell.track <= track && track < cell.end);
}
