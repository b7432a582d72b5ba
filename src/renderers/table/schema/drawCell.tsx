"use client";

import type { ReactNode } from "react";
import { isList } from "../../../base/objects.js";
import { isEmptyValue } from "../../../data/engine/sortKey.js";
import { badgeTone, drawOption, type OptionLook } from "../../../fields/options/drawOption.js";
import { findOption } from "../../../schema/types/choices.js";
import { Badge } from "../../../ui/Badge.js";
import { drawValue } from "../../types/drawValue.js";
import type { TableField } from "./fieldsToShow.js";
import { sourceName } from "./RemoteLabels.js";
import { useValueLabels } from "./useValueLabels.js";

const longText = 100;

function tags(items: readonly { label: ReactNode; tone?: OptionLook["tone"] }[]): ReactNode {
  return items.map(({ label, tone }, index) => (
    <Badge key={index} className="ft-table-tag" tone={badgeTone(tone)}>
      {index > 0 && <span className="ft-visually-hidden">, </span>}
      {label}
    </Badge>
  ));
}

function RemoteCell(props: { field: TableField; value: unknown; row: unknown }): ReactNode {
  const { field, value, row } = props;
  const isSeveral = field.scalar?.multiple === true && isList(value);
  const labels = useValueLabels(field, isSeveral ? value : [value], row);
  return isSeveral ? tags(labels) : labels[0] && drawOption(labels[0]);
}

/** A cell's content, with long text in full. */
export function drawWholeCell(field: TableField, row: unknown): ReactNode {
  const { scalar, format, context } = field;
  const value = field.read(row);
  if (!scalar || isEmptyValue(value)) return format(value);
  const hasOwnCell = scalar.definition.app?.Cell !== undefined;
  if (sourceName(scalar) !== undefined && !hasOwnCell) {
    return <RemoteCell field={field} value={value} row={row} />;
  }
  if (!scalar.multiple || !isList(value)) return drawValue(scalar, value, format, context);
  const formatItem = (one: unknown): string => format([one]);
  return tags(
    value.map((one) => ({
      label: hasOwnCell ? drawValue(scalar, one, formatItem, context) : formatItem(one),
      tone: findOption(scalar, one)?.tone,
    })),
  );
}

/** A plain function that mostly gives plain text, since a component for each cell slows a page down. */
export function drawCell(field: TableField, row: unknown): ReactNode {
  const content = drawWholeCell(field, row);
  if (typeof content !== "string" || content.length <= longText) return content;
  return (
    <span className="ft-table-long" title={content}>
      {content}
    </span>
  );
}
