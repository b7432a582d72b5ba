import type { IsComputed, OnceKnown } from "./checked.js";
import type { Child, KeyOf } from "./names.js";
import type { DidYouMean, Meant } from "./typos.js";
import type { Atom } from "./values.js";

/** A "loaded" value is checked for its types alone. A "written" one also for its choices and typos. */
type Origin = "loaded" | "written";

/** A date field takes both text and a Date. */
type Kind<Value> = Value extends string | Date
  ? "text"
  : Value extends number | bigint
    ? "number"
    : Value extends boolean
      ? "boolean"
      : Value extends readonly unknown[]
        ? "list"
        : Value extends object
          ? "object"
          : never;

type IsWrongKind<Given, Wanted> = [Kind<Given>] extends [never]
  ? false
  : [Kind<Given> & Kind<Wanted>] extends [never]
    ? Wanted extends Given
      ? false
      : true
    : false;

/** Literals as text, so that a member of an enum equals its value. Anything else is `string`. */
type Spelling<Value> = Value extends string | number
  ? IsComputed<`${Value}`> extends true
    ? string
    : `${Value}`
  : string;

/** `""` is how apps say that nothing is chosen. */
type IsWrongChoice<Given, Wanted> = [Spelling<Given> & (Spelling<Wanted> | "")] extends [never]
  ? [Given] extends [never]
    ? false
    : true
  : false;

type IsWrong<Given, Wanted, From extends Origin> = [IsWrongKind<Given, Wanted>] extends [true]
  ? true
  : From extends "written"
    ? IsWrongChoice<Given, Wanted>
    : false;

/** Other keys are sent along, so only a typo of a field that is not given can be called wrong. */
type ExpectedExtra<Key, Missing, From extends Origin> = From extends "written"
  ? [Meant<Key, Missing>] extends [never]
    ? unknown
    : `'${Key & string}' is not a field.${DidYouMean<Key, Missing>}`
  : unknown;

type ExpectedObject<Given, Wanted, From extends Origin> = {
  [Key in keyof Given]: Key extends KeyOf<Wanted>
    ? ExpectedValue<Given[Key], Child<Wanted, Key>, From>
    : ExpectedExtra<Key, Exclude<KeyOf<Wanted>, keyof Given>, From>;
} & Completions<Wanted>;

/** Every key that `Wanted` may have, of any type, for completion and hover docs. */
type Completions<Wanted> = (
  Wanted extends Atom | readonly unknown[] | string | number | boolean
    ? never
    : (keys: {
        [Key in keyof Wanted as IsComputed<Key> extends true ? never : Key]?: unknown;
      }) => void
) extends (keys: infer All) => void
  ? All & object
  : never;

type ExpectedParts<Given, Wanted, From extends Origin> = Given extends readonly (infer Item)[]
  ? number extends Given["length"]
    ? readonly ExpectedValue<Item, Child<Wanted, "0">, From>[]
    : { readonly [Index in keyof Given]: ExpectedValue<Given[Index], Child<Wanted, "0">, From> }
  : Given extends Atom | string | number | bigint | boolean | null | undefined
    ? Given
    : ExpectedObject<Given, Wanted, From>;

/**
 * What a value of the type `Given` must be to suit `Wanted`. Only a part that can't be right is
 * refused: parts may be missing, null or `unknown`, there may be more of them, and a file may be
 * stored in any way.
 */
export type ExpectedValue<Given, Wanted, From extends Origin> = OnceKnown<
  Given | Wanted,
  unknown extends Given | Wanted
    ? unknown
    : [Wanted] extends [never]
      ? unknown
      : [Extract<Wanted, Blob>] extends [never]
        ? IsWrong<NonNullable<Given>, NonNullable<Wanted>, From> extends true
          ? Wanted | null | undefined
          : ExpectedParts<Given, NonNullable<Wanted>, From>
        : unknown,
  unknown
>;
