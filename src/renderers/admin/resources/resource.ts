import type { ComponentType, ReactNode } from "react";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Action, ResourceDefinition } from "../../../data/providers/resource.js";
import type { Query } from "../../../data/query.js";
import type { FormOptions } from "../../form/options.js";
import type { SchemaTableProps } from "../../table/schema/props.js";
import type { Scope } from "../routing/routes.js";
import type { CustomAction } from "../actions/CustomAction.js";
import type { View } from "../views/storedViews.js";

/** What `can` is asked about. */
export type AdminAction = Action | "export" | "import";

/** One record of a resource. */
export interface RecordScope extends Scope {
  /** The value of the record's identifier. */
  id: Id;
}

export interface CreateScope extends Scope {
  /** The id of a record to start from. */
  copyOf?: Id;
}

/** One kind of record, and how the admin shows it. */
export interface Resource<Row = DataRecord> extends ResourceDefinition {
  /** In the navigation and above the list. @default the schema's title, or else the name */
  label?: string;
  /** What one record is called, as in "New customer". @default the name's English singular */
  singularLabel?: string;
  /** A field's name, or a function, that names a record in links and titles. @default a field such as `name` or `title` */
  recordLabel?: string | ((record: Row) => string);
  /** How the list starts. @default ten rows a page, in the provider's order */
  defaultQuery?: Pick<Query, "sort" | "perPage" | "groupBy">;
  /** Hides what isn't allowed. "show", "edit" and "delete" come with a record, the others without. */
  can?: (
    action: AdminAction,
    record: Row | undefined,
    user?: DataRecord,
    field?: string,
  ) => boolean;
  /** The heading that it stands under in the navigation. */
  group?: string;
  /** Stands before its label in the navigation. */
  icon?: ReactNode;
  /** Always applied to its lists, and filled into a new record where they name one value. */
  filters?: Query["filters"] | ((user: DataRecord | undefined) => Query["filters"]);
  /** Named queries and column layouts for the list. `false` also keeps users from saving their own. */
  views?: readonly View[] | false;
  /** Your own operations, on a row, a record's page and a selection. */
  customActions?: readonly CustomAction<Row>[];
  /** Lets users edit the list's cells: all that a form could, or those with these keys. @default false */
  editableCells?: boolean | readonly string[];
  /** Passed to the list's `SchemaTable`. */
  table?: Pick<
    SchemaTableProps<Row>,
    | "columns"
    | "cells"
    | "searchable"
    | "filterable"
    | "storageKey"
    | "renderDetails"
    | "groupable"
    | "filterCounts"
    | "headerGroups"
    | "cellNavigation"
  >;
  /** Passed to each `SchemaForm`. */
  form?: Pick<
    FormOptions<unknown>,
    "widgets" | "upload" | "checks" | "optionSources" | "validateOn" | "revalidateOn"
  >;
  /** Screens of your own, in place of the built-in ones. */
  screens?: {
    list?: ComponentType<Scope>;
    create?: ComponentType<CreateScope>;
    show?: ComponentType<RecordScope>;
    edit?: ComponentType<RecordScope>;
  };
}

export type Can = (
  action: AdminAction,
  record: DataRecord | undefined,
  resource: string,
  /** Who is signed in. */
  user?: DataRecord,
  /** Set when the question is about one field, by its key. */
  field?: string,
) => boolean;
