import { StreamLanguage, type StringStream } from "@codemirror/language";

interface State {
  isInComment: boolean;
  /** For each open bracket, the indent of the line that it is on. */
  indents: number[];
}

const patterns: [pattern: RegExp, token: string][] = [
  [/^\/\/.*/, "comment"],
  [/^"(?:[^"\\]|\\.)*"(?=\s*:)/, "propertyName"],
  [/^"(?:[^"\\]|\\.)*"?/, "string"],
  [/^-?\d[\d.eE+-]*/, "number"],
  [/^(?:true|false|null)\b/, "bool"],
  [/^[,:]/, "punctuation"],
];

function token(stream: StringStream, state: State): string | null {
  if (state.isInComment || stream.match("/*")) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return "comment";
  }
  const match = patterns.find(([pattern]) => stream.match(pattern));
  if (match) return match[1];
  const character = stream.next() ?? "";
  if ("{[".includes(character)) state.indents.push(stream.indentation());
  else if ("}]".includes(character)) state.indents.pop();
  else return null;
  return "punctuation";
}

/** CodeMirror's own JSON grammar has no comments, and takes what follows one for an error. */
export const jsonWithComments = StreamLanguage.define<State>({
  name: "jsonc",
  startState: () => ({ isInComment: false, indents: [] }),
  token,
  indent({ indents }, textAfter, { unit }) {
    const outer = indents.at(-1);
    if (outer === undefined) return 0;
    return /^\s*[}\]]/.test(textAfter) ? outer : outer + unit;
  },
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["[", "{", '"'], before: "]}:," },
    indentOnInput: /^\s*[}\]]$/,
  },
});
