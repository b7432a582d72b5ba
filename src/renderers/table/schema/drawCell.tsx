"use client";

import type { ReactNode } from "react";
import { isList } from "../../../base/objects.js";
import { isEmptyValue } from "../../../data/engine/sortKey.js";
import { useLoaded } from "../../../ui/hooks/useLoaded.js";
import { phoneLoader } from "../../../values/phones.js";
import type { TableField } from "./fieldsToShow.js";
import { sourceName } from "./RemoteLabels.js";
import { useValueLabels } from "./useValueLabels.js";

const longText = 100;

function tags(labels: readonly string[]): ReactNode {
  return labels.map((label, index) => (
    <span key={index} className="ft-badge ft-table-tag">
      {index > 0 && <span className="ft-visually-hidden">, </span>}
      {label}
    </span>
  ));
}

function RemoteCell(props: { field: TableField; value: unknown; row: unknown }): ReactNode {
  const { field, value, row } = props;
  const isSeveral = field.scalar?.multiple === true && isList(value);
  const labels = useValueLabels(field, isSeveral ? value : [value], row);
  return isSeveral ? tags(labels) : labels[0];
}

// Offline, the stored number is still a fine thing to show.

function PhoneCell({ value }: { value: string }): ReactNode {
  return <bdi dir="ltr">{useLoaded(phoneLoader).module?.format(value) ?? value}</bdi>;
}

/** Users' text is a link only when it is plainly an address, so that no other scheme gets through. */
function linkOf(type: string | undefined, text: string): string | undefined {
  if (type === "url") return /^https?:\/\/\S+$/i.test(text) ? text : undefined;
  if (type !== "email" || !/^[^\s@]+@[^\s@]+$/.test(text)) return undefined;
  return `mailto:${text.replace(/[%?&#/,;]/g, encodeURIComponent)}`;
}

/** A plain function that mostly gives plain text, since a component for each cell slows a page down. */
export function drawCell(field: TableField, row: unknown): ReactNode {
  const { scalar } = field;
  const value = field.read(row);
  if (scalar && !isEmptyValue(value)) {
    if (sourceName(scalar) !== undefined)
      return <RemoteCell field={field} value={value} row={row} />;
    if (scalar.multiple && isList(value)) return tags(value.map((one) => field.format([one])));
    if (scalar.type === "phone" && typeof value === "string") return <PhoneCell value={value} />;
  }

  const text = field.format(value);
  const href = linkOf(scalar?.type, text);
  if (href !== undefined) {
    const target = scalar?.type === "url" ? "_blank" : undefined;
    return (
      <a className="ft-link" href={href} target={target} rel={target && "noreferrer"}>
        {text}
      </a>
    );
  }
  if (text.length <= longText) return text;
  return (
    <span className="ft-table-long" title={text}>
      {text}
    </span>
  );
}
