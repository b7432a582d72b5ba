import type { CompileOptions, SchemaSource } from "../../schema/model/model.js";

export const allActions = ["list", "show", "create", "edit", "delete"] as const;

export type Action = (typeof allActions)[number];

/** What a kind of record looks like, and what can be done with it. */
export interface ResourceDefinition extends CompileOptions {
  /** The name that the provider and the URL know it by. */
  name: string;
  /** The records as they are read. */
  schema: SchemaSource;
  /**
   * The form for a new record, for an API that takes other fields than it gives.
   * @default `schema`, without `id` and the read-only fields
   */
  createSchema?: SchemaSource;
  /**
   * The form for an existing record, for an API that takes other fields than it gives.
   * @default `schema`
   */
  updateSchema?: SchemaSource;
  /**
   * The key that identifies a record. The provider gives out `id`, unless `createSchema` has it.
   * Any other key is typed once, in the new record's form.
   * @default "id"
   */
  identifier?: string;
  /** The key that changes with each save. Forms leave it out; the local providers count it up. */
  versionField?: string;
  /** The operations that exist. With no "list", users open a record by its id. @default all */
  actions?: readonly Action[];
  /**
   * For records that live under another: that resource's name. They are listed on its records, and
   * each call gets `parentId`.
   */
  parent?: string;
}
