import type { IsComputed, OnceKnown } from "./checked.js";
import type { Meant } from "./typos.js";
import type { Atom } from "./values.js";

// A name is followed step by step. Listing all names instead would never end for a recursive schema.

/** The keys of an object, or of any member of a union. */
export type KeyOf<Value> = unknown extends Value
  ? string
  : Value extends Atom | readonly unknown[]
    ? never
    : Value extends object
      ? `${keyof Value & (string | number)}`
      : never;

/** The type under one key or index, or never. */
export type Child<Value, Key> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? Key extends `${number}`
      ? Item
      : never
    : Key extends KeyOf<Value>
      ? Key extends keyof Value
        ? Value[Key]
        : Value[keyof Value]
      : never;

type Dotted<Name> = Name extends `${infer Before}[${infer Index}]${infer After}`
  ? Dotted<Before extends "" ? `${Index}${After}` : `${Before}.${Index}${After}`>
  : Name;

type Follow<Value, Name> = [Child<Value, Name>] extends [never]
  ? Name extends `${infer Key}.${infer Rest}`
    ? Follow<Child<Value, Key>, Rest>
    : never
  : Child<Value, Name>;

/** The type at a name such as `lines[0].qty`. It is never for a wrong name. */
export type ValueAt<Value, Name> = Name extends string
  ? IsComputed<Name> extends true
    ? unknown
    : Name extends `${string}["${string}`
      ? unknown
      : Child<Value, Name> | Follow<Value, Dotted<Name>>
  : never;

type LastStep<Name, Before extends string = ""> = Name extends `${infer Key}.${infer Rest}`
  ? LastStep<Rest, `${Before}${Key}.`>
  : Before;

/** The names beside a wrong one, for the error and for completion. */
type Neighbours<Value, Name> =
  LastStep<Name> extends `${infer Parent}.`
    ? [KeyOf<ValueAt<Value, Parent>>] extends [never]
      ? Neighbours<Value, Parent>
      : `${Parent}.${KeyOf<ValueAt<Value, Parent>>}`
    : KeyOf<Value>;

/**
 * `Name` if it names a part of `Value` or is one of `Others`, and else the names that would. Of a
 * union, one member is enough, since its type may be wider than the names that it ever holds.
 */
export type ExpectedName<Name, Value, Others = never> = OnceKnown<
  Name | Value | Others,
  [ValueAt<Value, Name> | Extract<Name, Others>] extends [never]
    ? Neighbours<Value, Name> | Others
    : Name | KeyOf<Value>,
  string
>;

/** Any name but a typo of one of `Value`'s keys. For where other names are valid too. */
export type NoTypo<Name, Value> = [ValueAt<Value, Name>] extends [never]
  ? [Meant<Name, KeyOf<Value>>] extends [never]
    ? Name
    : Meant<Name, KeyOf<Value>>
  : Name | KeyOf<Value>;

type UsualIdentifier = "id" | "_id" | "uuid" | "guid" | "pk";

/**
 * A record may hold an id that its schema lacks, so it takes the records' own type to tell that a
 * key is wrong. The usual keys always pass: rows are often typed by their schema alone.
 */
export type ExpectedIdentifier<Name, Records, Input> = OnceKnown<
  Name | Records | Input,
  unknown extends Input
    ? string
    : Name extends UsualIdentifier
      ? Name
      : [KeyOf<Records>] extends [never]
        ? NoTypo<Name, Input>
        : string extends KeyOf<Records>
          ? NoTypo<Name, Input>
          : ExpectedName<Name, Records | Input>,
  string
>;
