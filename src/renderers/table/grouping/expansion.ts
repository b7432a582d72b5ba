/** Which groups are open: all of them or none, but for some. */
export interface GroupExpansion {
  /** Whether groups are open, unless they are in `except`. */
  all: boolean;
  /** Ids that the table makes from the groups' columns and keys. */
  except?: readonly string[];
}

export function openTest({ all, except }: GroupExpansion): (id: string) => boolean {
  const listed = new Set(except);
  return (id) => listed.has(id) !== all;
}

export function withToggled({ all, except = [] }: GroupExpansion, id: string): GroupExpansion {
  const others = except.filter((other) => other !== id);
  return { all, except: others.length < except.length ? others : [...except, id] };
}
