import type { ReactNode } from "react";
import type { CheckedProps, OnceKnown, Retyped } from "../../../schema/inference/checked.js";
import type { ExpectedSchema } from "../../../schema/inference/ExpectedSchema.js";
import type {
  ExpectedIdentifier,
  ExpectedName,
  KeyOf,
  ValueAt,
} from "../../../schema/inference/names.js";
import type { Draft, InferInput, WithTypes } from "../../../schema/inference/values.js";
import type { SchemaSource } from "../../../schema/model/model.js";
import type { ColumnConfig } from "../../../schema/sources/config/format.js";
import type { RowId } from "../rowIds.js";
import type { CellContext, SchemaTableProps } from "./props.js";

/** With `Key`, a column's key keeps its literal type. */
export type Columns<Key = string> = readonly (Key | Retyped<ColumnConfig, { key: Key }>)[];

type KeyOfColumn<Column> = Column extends { key: infer Key } ? Key : Column;

type ExpectedColumn<Column, Input, Others> = [Column] extends [string]
  ? ExpectedName<Column, Input, Others>
  : Columns<ExpectedName<KeyOfColumn<Column>, Input, Others>>[number];

/** `Others` are the keys that may be columns without being fields. */
export type ExpectedColumns<Given extends Columns, Input, Others, Usual> = OnceKnown<
  Given | Input | Others,
  Given extends readonly []
    ? Usual
    : { readonly [Index in keyof Given]: ExpectedColumn<Given[Index], Input, Others> },
  Usual
>;

type SchemaValue<Input, Key> = [ValueAt<Input, Key>] extends [never]
  ? unknown
  : Draft<ValueAt<Input, Key>> | null | undefined;

type IsAlwaysThere<Row, Key> = Key extends keyof Row ? true : false;

/** A cell holds what its row does, so the rows' own type comes first. */
type CellValue<Row, Input, Key> = unknown extends Input
  ? unknown
  : [ValueAt<Row, Key>] extends [never]
    ? SchemaValue<Input, Key>
    : unknown extends ValueAt<Row, Key>
      ? SchemaValue<Input, Key>
      : ValueAt<Row, Key> | (IsAlwaysThere<Row, Key> extends true ? never : undefined);

type FieldNames<Input, Name> = Name extends unknown
  ? [ValueAt<Input, Name>] extends [never]
    ? never
    : Name
  : never;

type CellKeys<Name, Input, Given extends Columns> =
  | KeyOf<Input>
  | FieldNames<Input, Name>
  | KeyOfColumn<Given[number]>;

type Cells<Row, Input, Keys> = object & {
  readonly [Key in Keys & string]?: (
    context: CellContext<Row, CellValue<Row, Input, Key>>,
  ) => ReactNode;
};

type AnyCells<Row> = NonNullable<SchemaTableProps<Row>["cells"]>;

/** A cell is for a field or for a listed column. Any other would never be drawn. */
export type ExpectedCells<
  Row,
  Input,
  Name,
  Given extends Columns,
  Others = never,
> = string extends Name
  ? AnyCells<Row>
  : OnceKnown<
      Input | Name | Given,
      string extends CellKeys<Name, Input, Given>
        ? [Name] extends [never]
          ? AnyCells<Row>
          : Cells<Row, Input, Name>
        : Cells<Row, Input, CellKeys<Name, Input, Given> | Others>,
      Cells<Row, Input, Name>
    >;

/** The props of a `SchemaTable`, each checked against the schema. */
export type CheckedTableProps<
  Props,
  Row,
  Source,
  Given extends Columns,
  Cell extends string,
  Editable extends readonly string[],
  Id,
  Types,
> = CheckedProps<
  {
    schema: Source;
    data: readonly Row[];
    columns?: Given;
    cells?: Record<Cell, unknown>;
    editable?: Editable;
    identifier?: Id | object;
    fieldTypes?: readonly Types[];
  },
  Retyped<
    Props,
    {
      schema: ExpectedSchema<WithTypes<Source, Types>, SchemaSource>;
      columns: ExpectedColumns<Given, InferInput<Source>, Cell | Id, Columns>;
      cells: ExpectedCells<Row, InferInput<WithTypes<Source, Types>>, Cell, Given>;
      editable: ExpectedColumns<Editable, InferInput<Source>, Cell | Id, readonly string[]>;
      identifier: ExpectedIdentifier<Id, Row, InferInput<Source>> | ((row: Row) => RowId);
    }
  >,
  Source
>;
