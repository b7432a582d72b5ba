"use client";

import { type MouseEvent, type ReactNode } from "react";
import { getOwn, isList } from "../../../base/objects.js";
import { drawOption, type OptionLook } from "../../../fields/options/drawOption.js";
import { Button } from "../../../ui/Button.js";
import { Choice } from "../../../ui/Choice.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { formatDate } from "../../../values/dates.js";
import type { Column } from "../columns/column.js";
import type { TableModel } from "../instance/useTableInstance.js";
import { useValueLabels } from "../schema/useValueLabels.js";
import { withRows } from "../selection.js";
import { useTableMessages } from "../useTableMessages.js";
import { Total } from "../view/TotalsRow.js";
import type { RowLooks } from "../view/useRowLooks.js";
import type { Group } from "./Group.js";
import { firstDayOf } from "./groupFilters.js";
import type { Level } from "./levels.js";

interface GroupRowProps<Row extends object> {
  group: Group<Row>;
  level: Level;
  isOpen: boolean;
  /** How many of its rows are selected. */
  ticked: number;
  rowIndex: number;
  model: TableModel<Row>;
  looks: RowLooks;
  onToggle: () => void;
}

const dateStyles = {
  month: { year: "numeric", month: "long" },
  year: { year: "numeric" },
} as const;

function useKeyLabels(key: unknown, level: Level): OptionLook[] {
  const { field, unit } = level;
  const { locale } = field.context;
  const messages = useTableMessages();
  const values = field.scalar?.multiple && isList(key) ? key : [key];
  const labels = useValueLabels(field, key === null ? [] : values);
  if (key === null) return [{ label: field.format(null) || messages.emptyGroup }];
  const firstDay = firstDayOf(key, level);
  if (!unit || firstDay === undefined) return labels;
  if (unit === "day") return [{ label: formatDate(firstDay, locale) }];
  // The keys are Gregorian months and years, whatever calendar the locale prefers.
  const style = { ...dateStyles[unit], calendar: "gregory", timeZone: "UTC" };
  return [{ label: new Date(firstDay).toLocaleDateString(locale, style) }];
}

function GroupCheckbox<Row extends object>(
  props: Pick<GroupRowProps<Row>, "group" | "ticked" | "model"> & { name: string },
): ReactNode {
  const { group, ticked, model, name } = props;
  const messages = useTableMessages();
  const { idOf } = model.source;
  const { update } = model.selecting;
  const isFull = ticked === group.length;
  return (
    <Choice
      type="checkbox"
      aria-label={messages.selectRow(name)}
      checked={isFull}
      indeterminate={!isFull && ticked > 0}
      onChange={() =>
        update((current) => withRows(current, group.slice(0, group.length).map(idOf), !isFull))
      }
    />
  );
}

/** A group's heading: its key and count, and its totals under their columns. */
export function GroupRow<Row extends object>(props: GroupRowProps<Row>): ReactNode {
  const { group, level, isOpen, ticked, rowIndex, model, looks, onToggle } = props;
  const { TableRow, TableCell } = useTableElements();
  const messages = useTableMessages();
  const labels = useKeyLabels(group.keys.at(-1), level);
  const name = messages.chipIs(level.field.label, labels.map(({ label }) => label).join(", "));
  const { shown } = model;

  // The name takes the columns up to the first that has a total.
  const firstTotal = shown.findIndex(({ total }, index) => index > 0 && total);
  const span = firstTotal === -1 ? shown.length : firstTotal;
  const isPinned = looks.columns[span - 1]?.["data-pin"] === "left";
  const start = looks.columns[0]?.style?.insetInlineStart;

  function total(column: Column<Row>): ReactNode {
    const value = getOwn(group.totals.result, column.key);
    if (typeof value !== "number") return null;
    return <Total column={column} value={value} locale={group.order.locale} />;
  }

  function toggleOnClick({ target }: MouseEvent): void {
    const isOnControl =
      target instanceof Element && target.closest("button, [data-control='select']");
    if (!isOnControl && getSelection()?.isCollapsed !== false) onToggle();
  }

  return (
    <TableRow
      className="ft-table-row ft-table-group"
      aria-rowindex={rowIndex}
      onClick={toggleOnClick}
    >
      {looks.select && (
        <TableCell {...looks.select}>
          {model.source.holdsAll && <GroupCheckbox {...{ group, ticked, model, name }} />}
        </TableCell>
      )}
      {looks.expand && <TableCell {...looks.expand} />}
      <TableCell
        className="ft-table-group-cell"
        colSpan={span}
        data-pin={isPinned ? "left" : undefined}
        style={{ insetInlineStart: start }}
      >
        <div className="ft-table-group-name" style={{ insetInlineStart: start }}>
          {group.keys.slice(1).map((_, depth) => (
            <span key={depth} className="ft-table-group-indent" />
          ))}
          <Button
            variant="icon"
            size="xs"
            icon="chevronEnd"
            aria-label={name}
            aria-expanded={isOpen}
            onClick={onToggle}
          />
          {labels.map((label, index) => (
            <bdi key={index} className="ft-table-group-key" title={name}>
              {drawOption(label)}
              {index < labels.length - 1 && !label.tone && ","}
            </bdi>
          ))}{" "}
          <bdi className="ft-table-total-kind">{messages.recordCount(group.length)}</bdi>{" "}
          {shown[0] && <span>{total(shown[0])}</span>}
        </div>
      </TableCell>
      {shown.slice(span).map((column, index) => (
        <TableCell key={column.key} {...looks.columns[span + index]}>
          {total(column)}
        </TableCell>
      ))}
      {looks.actions && <TableCell {...looks.actions} />}
    </TableRow>
  );
}
