const compiled = new Map<string, RegExp | undefined>();

function tryRegex(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Many published patterns, such as `[\w-.]`, are valid only without the `u` flag. */
export function regexFor(source: string): RegExp | undefined {
  if (!compiled.has(source)) {
    if (compiled.size > 5000) compiled.clear();
    compiled.set(source, tryRegex(source, "u") ?? tryRegex(source, ""));
  }
  return compiled.get(source);
}

export function matchesPattern(source: string, text: string): boolean {
  return regexFor(source)?.test(text) ?? false;
}
