"use client";

import { useInsertionEffect, useMemo, useState, type ReactNode } from "react";
import { pathToName } from "../../../base/path.js";
import { plainLabel } from "../../../schema/model/plainLabel.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import type { Column } from "../columns/column.js";
import type { RowId } from "../rowIds.js";
import { drawCell } from "./drawCell.js";
import { EditableCell } from "./EditableCell.js";
import type { TableField } from "./fieldsToShow.js";
import type { CellEdit, SchemaTableProps } from "./props.js";
import { RowSaves } from "./RowSaves.js";
import type { EditedCell } from "./saveCell.js";

export interface SchemaColumn<Row extends object> extends Column<Row> {
  field: TableField;
  isMasked: (row: Row) => boolean;
  /** Set on a column that can be edited. It gives nothing for a row that can't. */
  edit?: (row: Row) => EditedCell<Row> | undefined;
}

/** An upload needs the form's `upload`, and a hidden or constant field has nothing to type in. */
function canEdit({ scalar }: TableField): boolean {
  if (!scalar || scalar.constant) return false;
  return !scalar.definition.isHidden && scalar.hints.as !== "upload";
}

function roundAverage(value: number): number {
  return Number(Math.abs(value) < 1 ? value.toPrecision(2) : value.toFixed(2));
}

/** Under its parents' headings, a column's own need not repeat them. */
function nestedHeading({
  leaf,
  label,
  context,
}: TableField): Pick<Column<never>, "heading" | "parents"> {
  const { fields = [], path = [] } = leaf ?? {};
  const labels = fields.map((field) => plainLabel(field, context.translate));
  return {
    heading: label === labels.join(" / ") ? labels.at(-1) : label,
    parents: labels
      .slice(0, -1)
      .map((text, depth) => ({ key: pathToName(path.slice(0, depth + 1)), label: text })),
  };
}

/** How each field is drawn. */
export function useTableColumns<Row extends object>(
  fields: readonly TableField[],
  props: SchemaTableProps<Row>,
  idOf: (row: Row) => RowId,
): SchemaColumn<Row>[] {
  const {
    data,
    cells,
    maskCell,
    cellNavigation,
    headerGroups,
    identifier = "id",
    isCellEditable,
  } = props;
  const [saves] = useState(() => new RowSaves<Row>());
  useInsertionEffect(() => saves.follow(data, idOf), [saves, data, idOf]);
  const save = useStableCallback((edit: CellEdit<Row>) => props.onCellEdit?.(edit));
  // A row's id names it to the app, so it is edited only when asked for.
  const usual = fields.map(({ key }) => key).filter((key) => key !== identifier);
  const editable = useStableValue(props.onCellEdit ? (props.editable ?? usual) : []);

  return useMemo(() => {
    const nameOf = (row: Row): string =>
      fields[0]?.format(fields[0].read(row)) || String(idOf(row));

    return fields.map((field): SchemaColumn<Row> => {
      const { key, label, read, format, scalar, pin, width, hidden, total } = field;
      const custom = cells && Object.hasOwn(cells, key) ? cells[key] : undefined;
      const text = (row: Row): string => format(read(row));
      const isMasked = (row: Row): boolean => (maskCell?.(row, key) ?? null) !== null;
      const draw = (row: Row): ReactNode =>
        maskCell?.(row, key) ??
        (custom ? custom({ value: read(row), row, text: text(row) }) : drawCell(field, row));
      function edit(row: Row): EditedCell<Row> | undefined {
        if (isCellEditable?.(row, key) === false || isMasked(row)) return undefined;
        return { field, row, id: idOf(row), onSave: save, saves };
      }
      function drawEditable(row: Row): ReactNode {
        const cell = edit(row);
        if (!cell) return draw(row);
        return (
          <EditableCell {...cell} rowName={nameOf(row)} isTabStop={!cellNavigation}>
            {draw(row)}
          </EditableCell>
        );
      }
      const isNumber = scalar?.definition.order === "number";
      const isEditable = editable.includes(key) && canEdit(field);

      return {
        key,
        label,
        read,
        text,
        pin,
        width,
        hidden,
        total,
        heading: label,
        ...(headerGroups && nestedHeading(field)),
        sortable: field.sortable ?? (field.leaf !== undefined || key === identifier),
        align: isNumber && key !== identifier ? "right" : undefined,
        field,
        isMasked,
        edit: isEditable ? edit : undefined,
        cell: isEditable ? drawEditable : draw,
        formatTotal: (value) => format(total === "average" ? roundAverage(value) : value),
      };
    });
  }, [
    fields,
    cells,
    maskCell,
    cellNavigation,
    headerGroups,
    editable,
    isCellEditable,
    identifier,
    idOf,
    save,
    saves,
  ]);
}
