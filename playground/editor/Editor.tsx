import { setDiagnostics } from "@codemirror/lint";
import { Compartment, type ChangeSpec } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ReactNode,
  type Ref,
} from "react";
import { formatNames, syntaxOf, type Format } from "../sources/formats.js";
import type { Problem, Range } from "../sources/problems.js";
import { baseExtensions, languageExtensions } from "./extensions.js";

export interface EditorHandle {
  /** Scrolls to a range and puts the cursor at its start. */
  reveal: (range: Range) => void;
  focus: () => void;
}

interface EditorProps {
  format: Format;
  text: string;
  /** Undefined while they are being worked out, during which the old underlines follow the text. */
  problems: readonly Problem[] | undefined;
  onChange: (text: string) => void;
  ref: Ref<EditorHandle>;
}

const language = new Compartment();

/** Only the part that differs, so that the cursor and the scroll position stay. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shortest = Math.min(before.length, after.length);
  let from = 0;
  while (from < shortest && before[from] === after[from]) from++;
  let kept = 0;
  while (kept < shortest - from && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

export function Editor({ format, text, problems, onChange, ref }: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const syntax = syntaxOf(format, text);
  const isFollowing = useRef(false);
  const report = useEffectEvent(onChange);
  const startText = useEffectEvent(() => text);

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current ?? undefined,
      doc: startText(),
      extensions: [
        baseExtensions(`${formatNames[format]} source`),
        language.of([]),
        // A dropped file is opened by the page, not pasted at the pointer.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged && !isFollowing.current) report(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [format]);

  useLayoutEffect(() => {
    editor.current?.dispatch({ effects: language.reconfigure(languageExtensions(format, syntax)) });
  }, [format, syntax]);

  useLayoutEffect(() => {
    const shown = editor.current?.state.doc.toString() ?? text;
    if (shown === text) return;
    isFollowing.current = true;
    editor.current?.dispatch({ changes: changeBetween(shown, text) });
    isFollowing.current = false;
  }, [text]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !problems) return;
    const { length } = view.state.doc;
    const inText = problems.map((one) => ({
      ...one,
      from: Math.min(one.from, length),
      to: Math.min(one.to, length),
    }));
    view.dispatch(setDiagnostics(view.state, inText));
  }, [problems]);

  useImperativeHandle(ref, () => ({
    reveal({ from }) {
      const anchor = Math.min(from, editor.current?.state.doc.length ?? 0);
      const effects = EditorView.scrollIntoView(anchor, { y: "nearest", yMargin: 160 });
      editor.current?.dispatch({ selection: { anchor }, effects });
    },
    focus: () => editor.current?.focus(),
  }));

  return <div ref={host} className="editor" />;
}
