"use client";

import { createContext, useContext, useMemo, useState, type ReactNode } from "react";
import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { fieldColumn } from "../../../data/engine/fieldColumn.js";
import { formatValue } from "../../../data/records/formatValue.js";
import { isSecretNode } from "../../../data/records/leaves.js";
import { Markdown } from "../../../fields/markdown/Markdown.js";
import { childOf, narrow } from "../../../schema/model/children.js";
import type { Field, ListNode, Node, ScalarNode } from "../../../schema/model/node.js";
import { plainLabel } from "../../../schema/model/plainLabel.js";
import { typeContext } from "../../../schema/types/context.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { ScopeContext, useScope } from "../../table/schema/context.js";
import { drawWholeCell } from "../../table/schema/drawCell.js";
import { RemoteLabels } from "../../table/schema/RemoteLabels.js";
import { ReferenceLinks } from "../references/ReferenceLinks.js";
import { useOptionSources } from "../references/useOptionSources.js";
import type { Bound } from "../resources/bind.js";
import { useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { fieldsToRead } from "./fieldsToRead.js";
import { pathToName, valueAt, type Path } from "../../../base/path.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import type { SchemaTableProps } from "../../table/schema/props.js";

/** Lets values be drawn as a table's cells are. */
export function ValueScope({
  resource,
  children,
}: {
  resource: Bound;
  children: ReactNode;
}): ReactNode {
  const options = useValidateOptions();
  const optionSources = useOptionSources(resource);
  const [stores] = useState(() => ({ labels: new RemoteLabels(), drafts: new Map() }));
  const { model } = resource;
  const scope = useMemo(
    () => ({ model, optionSources, context: typeContext(options), ...stores }),
    [model, optionSources, options, stores],
  );
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}

interface ValueProps {
  /** Undefined where the schema says nothing of the value. */
  node: Node | undefined;
  value: unknown;
  /** The object that holds the value, whose other keys its options may depend on. */
  holder?: unknown;
  /** The value's key in its holder. */
  name?: string;
  path?: Path | undefined;
}

function ScalarValue(props: ValueProps & { node: ScalarNode }): ReactNode {
  const { node, value, holder, name = "" } = props;
  const { context } = useScope();
  const { resource } = node.hints;
  if (node.definition.isReference && !node.definition.app?.Cell && resource !== undefined) {
    return <ReferenceLinks target={resource} value={value} />;
  }
  if (node.definition.isMarkdown && typeof value === "string") return <Markdown text={value} />;
  const leaf = { name, path: [""], fields: [], node, isSecret: false };
  const column = fieldColumn(leaf, context);
  const field = { ...column, key: "", label: "", leaf, scalar: node, context };
  return drawWholeCell(field, { ...(isPlainObject(holder) && holder), "": value });
}

function isNumeric({ node }: Field): true | undefined {
  return (node.kind === "scalar" && node.definition.order === "number") || undefined;
}

function ListValue({ node, items }: { node: ListNode | undefined; items: unknown[] }): ReactNode {
  const { translate } = useScope().context;
  const { Table, TableHead, TableBody, TableRow, TableHeaderCell, TableCell } = useTableElements();
  const item = node?.prefix.length === 0 ? node.item : undefined;
  const isFlat =
    item?.kind === "object" &&
    !item.refine &&
    item.fields.every((field) => field.node.kind === "scalar");
  const columns =
    isFlat && items.every(isPlainObject)
      ? item.fields.filter((field) => items.some((row) => fieldsToRead(item, row).includes(field)))
      : [];
  if (columns.length === 0) {
    return (
      <ul className="ft-admin-items">
        {items.map((value, index) => (
          <li key={index}>
            <ValueView node={childOf(node, index)} value={value} />
          </li>
        ))}
      </ul>
    );
  }
  return (
    // What scrolls sideways must be within reach of the keyboard.
    <div className="ft-admin-scroll" tabIndex={0}>
      <Table className="ft-admin-grid">
        <TableHead>
          <TableRow>
            {columns.map((field) => (
              <TableHeaderCell key={field.key} scope="col" data-numeric={isNumeric(field)}>
                {plainLabel(field, translate)}
              </TableHeaderCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {items.map((row, index) => (
            <TableRow key={index}>
              {columns.map((field) => (
                <TableCell key={field.key} data-numeric={isNumeric(field)}>
                  <ValueView
                    node={field.node}
                    value={getOwn(row, field.key)}
                    holder={row}
                    name={field.key}
                  />
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </div>
  );
}

/** The list's `cells`, which draw the same fields on a record's page, and that record. */
export const OwnCells = createContext<{
  cells?: SchemaTableProps<DataRecord>["cells"];
  row: DataRecord;
}>({ row: {} });

interface FieldListProps {
  fields: readonly Pick<Field, "key" | "label" | "node">[];
  value: unknown;
  /** Where the value is in its record. Undefined inside a list. */
  path?: Path | undefined;
}

export function FieldList({ fields, value, path }: FieldListProps): ReactNode {
  const { context } = useScope();
  const { cells = {}, row } = useContext(OwnCells);

  function draw({ key, node }: FieldListProps["fields"][number]): ReactNode {
    const here = path && [...path, key];
    const own =
      here && Object.hasOwn(cells, pathToName(here)) ? cells[pathToName(here)] : undefined;
    if (!here || !own)
      return (
        <ValueView node={node} value={getOwn(value, key)} holder={value} name={key} path={here} />
      );
    const held = valueAt(row, here);
    return own({ value: held, row, text: formatValue(node, held, context) });
  }

  return (
    <dl className="ft-admin-fields">
      {fields.map((field) => (
        <div key={field.key} className="ft-admin-field">
          <dt className="ft-admin-muted">{plainLabel(field, context.translate)}</dt>
          <dd className="ft-admin-value">{draw(field)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Any value, for reading: references are links, and a list of flat objects is a table. */
export function ValueView({ node: declared, value, holder, name, path }: ValueProps): ReactNode {
  const messages = useAdminMessages();
  const { context } = useScope();
  const node = narrow(declared, value);
  if (
    value === undefined ||
    value === null ||
    value === "" ||
    (isList(value) && value.length === 0)
  ) {
    return (
      <span className="ft-admin-muted">
        {formatValue(node, value, context) || messages.noValue}
      </span>
    );
  }
  if (node && isSecretNode(node))
    return <span className="ft-admin-muted">{messages.hiddenValue}</span>;
  if (node?.kind === "scalar")
    return <ScalarValue node={node} value={value} holder={holder} name={name} />;
  if (isList(value))
    return <ListValue node={node?.kind === "list" ? node : undefined} items={value} />;
  const fields = node ? fieldsToRead(node, value) : [];
  return fields.length > 0 ? (
    <FieldList fields={fields} value={value} path={path} />
  ) : (
    formatValue(node, value, context)
  );
}
