/**
 * For a type whose name apps may already use for a widget, on the very schemas that it suits.
 * Their checks and cells must not change, so only `type` and `fieldType` name it.
 */
export const neverByWidget = (): boolean => false;
