// A prop is checked in two steps: its own type is inferred, and from that and the schema follows
// the type that is expected of it. So `unknown`, a `string` and an untyped schema can pass as they
// are, while a literal that is wrong gets TypeScript's own error, at its own place.

/**
 * `Expected`, once all of `Inputs` are known. Inside an app's generic component they are not, and
 * nothing would be assignable to it. There, TypeScript reads the property of both branches, so
 * that `Usual` is accepted.
 */
export type OnceKnown<Inputs, Expected, Usual> = ([Inputs] extends [never]
  ? { type: Expected | Usual }
  : { type: Expected })["type"];

/**
 * Type parameters are inferred from `Given`, and the props are then checked against `Expected`.
 * `Pending` is any one of the parameters: `Given` drops out as soon as that is inferred.
 */
export type CheckedProps<Given, Expected, Pending> =
  | Expected
  | ([Pending] extends [never] ? Given : never);

/** The same for an argument that is one type parameter. */
export type CheckedValue<Given, Expected> = Expected &
  ([Given] extends [never] ? Given : {} | null | undefined);

/** `Props` with other types for some keys, which keep their hover docs. */
export type Retyped<Props, Types> = {
  [Key in keyof Props]: Key extends keyof Types ? Types[Key] : Props[Key];
};

/** True for `string` and for a pattern such as `item${number}`. */
export type IsComputed<Text> =
  Record<never, never> extends Record<Text & string, true> ? true : false;
