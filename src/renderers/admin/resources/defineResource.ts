import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { CheckedProps, OnceKnown, Retyped } from "../../../schema/inference/checked.js";
import type { ExpectedSchema } from "../../../schema/inference/ExpectedSchema.js";
import type { ExpectedName, NoTypo } from "../../../schema/inference/names.js";
import type { Atom, Flatten, InferInput, WithTypes } from "../../../schema/inference/values.js";
import type { SchemaSource } from "../../../schema/model/model.js";
import type { FieldType } from "../../../schema/types/FieldType.js";
import type { Columns, ExpectedCells, ExpectedColumns } from "../../table/schema/checkedProps.js";
import type { Resource } from "./resource.js";

/** A store may give null for a field that was left out. */
type Stored<Value> = Value extends Atom
  ? Value
  : Value extends readonly (infer Item)[]
    ? Stored<Item>[]
    : Value extends object
      ? { [Key in keyof Value]: Stored<Value[Key]> | (undefined extends Value[Key] ? null : never) }
      : Value;

type Keyed<Input, Key extends string, Otherwise> = string extends Key
  ? DataRecord
  : { [One in Key]: One extends keyof Input ? NonNullable<Input[One]> : Otherwise };

type RecordOf<Input, Key extends string, Version extends string> = unknown extends Input
  ? DataRecord
  : Input extends unknown
    ? Flatten<Stored<Input> & Keyed<Input, Key, Id> & Keyed<Input, Version, unknown>>
    : never;

/** A resource that carries the type of its records. */
export interface TypedResource<Row> extends Resource {
  /** Carries the type for inference, and is never set. */
  readonly "~record"?: Row;
}

/** The type of a resource's records, as in `InferRecord<typeof orders>`. */
export type InferRecord<Source extends Resource> = "~record" extends keyof Source
  ? NonNullable<Source["~record"]>
  : DataRecord;

type CheckedResource<
  Source,
  Key extends string,
  Version extends string,
  Label,
  Given extends Columns,
  Cell,
  Input = InferInput<Source>,
  Row = RecordOf<Input, Key, Version>,
> = Retyped<
  Resource<Row>,
  {
    schema: ExpectedSchema<Source, SchemaSource>;
    identifier: NoTypo<Key, Input>;
    recordLabel: ExpectedName<Label, Row> | ((record: Row) => string);
    table: Retyped<
      NonNullable<Resource<Row>["table"]>,
      {
        columns: ExpectedColumns<Given, Input, Cell | Key, Columns>;
        cells: ExpectedCells<Row, Input, Cell, Given, Key>;
      }
    >;
  }
>;

type ExpectedResource<Given> = Given extends { schema: infer Source extends SchemaSource }
  ? Retyped<Resource, { schema: ExpectedSchema<Source, SchemaSource> }>
  : Resource;

type ExpectedResources<Given extends readonly Resource[]> = {
  readonly [Index in keyof Given]: ExpectedResource<Given[Index]>;
};

/** Props with `resources`, whose inline schemas are checked. */
export type WithCheckedResources<Props, Given extends readonly Resource[]> = CheckedProps<
  Retyped<Props, { resources: Given }>,
  Retyped<Props, { resources: OnceKnown<Given, ExpectedResources<Given>, readonly Resource[]> }>,
  Given
>;

/** Returns a resource as it is. Its schema types the records in `can`, `table` and `recordLabel`. */
export function defineResource<
  const Source extends SchemaSource,
  Key extends string = "id",
  Version extends string = never,
  Label extends string = string,
  const Given extends Columns = readonly [],
  Cell extends string = never,
  Types extends FieldType = never,
>(
  resource: CheckedProps<
    {
      schema: Source;
      identifier?: Key;
      versionField?: Version;
      recordLabel?: Label | object;
      table?: { columns?: Given; cells?: Record<Cell, unknown> };
      fieldTypes?: readonly Types[];
    },
    CheckedResource<WithTypes<Source, Types>, Key, Version, Label, Given, Cell>,
    Source
  >,
): TypedResource<RecordOf<InferInput<WithTypes<Source, Types>>, Key, Version>>;
export function defineResource(resource: object): object {
  return resource;
}
