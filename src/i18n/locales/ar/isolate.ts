/** Keeps a file name, pattern or signed number in its own direction inside right-to-left text. */
export function isolate(text: string): string {
  return `\u2068${text}\u2069`;
}
