"use client";

import { useContext, useState, type ReactNode, type RefObject } from "react";
import type { TableModel } from "../instance/useTableInstance.js";
import { ScopeContext, type SchemaTableScope } from "../schema/context.js";
import type { SchemaColumn } from "../schema/useTableColumns.js";
import { useTableMessages } from "../useTableMessages.js";
import type { RowLooks } from "../view/useRowLooks.js";
import { copiedText } from "./copiedText.js";
import { pasteCells, planPaste, type PastePlan, type RefusedCell } from "./pasteCells.js";
import { PasteReport, type PasteOutcome } from "./PasteReport.js";
import { cornersOf, isSingle } from "./range.js";
import { Sheet } from "./Sheet.js";
import { fromTabbedText, toTabbedText } from "./tabbedText.js";
import { holdsFocus, useCellRange } from "./useCellRange.js";
import { useListener } from "./useListener.js";

interface CellNavigationProps<Row extends object> {
  model: TableModel<Row>;
  looks: RowLooks;
  scrollerRef: RefObject<HTMLElement | null>;
  locale: string;
  /** Those of a `SchemaTable`, which know their fields. */
  columns: readonly SchemaColumn<Row>[] | undefined;
}

/** Each cell is a save of its own. */
const mostPasted = 2000;

/** Moves between cells, copies a range and pastes into one. It draws only what it has to say. */
export function CellNavigation<Row extends object>(props: CellNavigationProps<Row>): ReactNode {
  const { model, looks, scrollerRef, locale, columns = [] } = props;
  const messages = useTableMessages();
  const scope = useContext(ScopeContext);
  const sheet = new Sheet(model, looks);
  const range = useCellRange(scrollerRef, sheet, model.viewKey);
  const [status, setStatus] = useState("");
  const [outcome, setOutcome] = useState<PasteOutcome>();

  function copy(event: ClipboardEvent, scroller: HTMLElement): void {
    if (!range || !event.clipboardData || !holdsFocus(scroller, sheet.cellsIn(scroller))) return;
    // Some words of one cell are copied as any text is.
    if (isSingle(range) && getSelection()?.isCollapsed === false) return;
    const [first, last] = cornersOf(range);
    const copyScope = { locale, labels: scope?.labels };
    const writers = sheet.columnsBetween(first.track, last.track).map((column) => {
      const { field, isMasked } = columns.find(({ key }) => key === column.key) ?? {};
      return (row: Row) => (isMasked?.(row) ? "" : copiedText(column, field, row, copyScope));
    });
    const block = sheet
      .rowsBetween(first.line, last.line)
      .flatMap((row) => (row ? [writers.map((write) => write(row))] : []));
    if (block.length * writers.length === 0) return;
    event.preventDefault();
    event.clipboardData.setData("text/plain", toTabbedText(block));
    setStatus(messages.copied(block.length * writers.length));
  }

  function describe({ row, column, text, errors }: RefusedCell<Row>): string {
    const rowName = model.source.columns[0]?.text(row) || String(model.source.idOf(row));
    return `${messages.pastedText(column.label, rowName, text)}: ${errors.join(" ")}`;
  }

  async function save(plan: PastePlan<Row>, tableScope: SchemaTableScope): Promise<void> {
    const count = plan.cells.flat().length;
    setStatus("");
    if (count > mostPasted)
      return setOutcome({ pasted: 0, outside: 0, refusals: [], limit: mostPasted });
    setOutcome(undefined);
    const refusals = (await pasteCells(plan, tableScope, messages)).map(describe);
    const pasted = count - refusals.length;
    if (refusals.length + plan.outside > 0) setOutcome({ pasted, outside: plan.outside, refusals });
    else setStatus(messages.pasted(pasted));
  }

  function paste(event: ClipboardEvent, scroller: HTMLElement): void {
    if (!range || !scope || !columns.some(({ edit }) => edit)) return;
    // A clipboard that holds only a picture must not clear the range.
    const text = event.clipboardData?.getData("text/plain");
    if (!text || !holdsFocus(scroller, sheet.cellsIn(scroller))) return;
    event.preventDefault();
    void save(planPaste(fromTabbedText(text), range, sheet, columns), scope);
  }

  useListener(scrollerRef, "copy", copy, { onDocument: true });
  useListener(scrollerRef, "paste", paste, { onDocument: true });

  function closeReport(): void {
    scrollerRef.current?.focus({ preventScroll: true });
    setOutcome(undefined);
  }

  return (
    <>
      <span className="ft-visually-hidden" aria-live="polite">
        {status}
      </span>
      {outcome && <PasteReport outcome={outcome} onClose={closeReport} />}
    </>
  );
}
