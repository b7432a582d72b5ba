import { useEffect, useMemo, useState } from "react";
import { exampleOf, firstDraft } from "../examples/examples.js";
import { samplesOfFile, type Samples } from "../preview/samples.js";
import { toEditorText, type SchemaFormat } from "../sources/formats.js";
import type { Shared } from "../storage/shareLink.js";
import {
  freshWork,
  loadData,
  loadWork,
  saveData,
  saveWork,
  type DataFile,
  type Draft,
  type Work,
} from "../storage/work.js";
import { keepRows } from "./keepRows.js";

export interface Notice {
  message: string;
  isError?: boolean;
  undo?: () => void;
  /** It goes once the source is any other, since undoing would then lose later edits. */
  lasts?: { document: string; text: string };
}

/** Which text of a JSON Schema's draft is in the editor. */
export type SourcePart = "schema" | "uiSchema";

export interface Opening {
  format: SchemaFormat;
  draft: Draft;
  data?: DataFile;
  view?: Work["view"];
  /** @default "schema" */
  part?: SourcePart;
  /** What was left out of a file. The notice then stays until it is dismissed. */
  remark?: string;
}

export interface Workspace {
  work: Work;
  draft: Draft;
  samples: Samples;
  /** Changes when another schema is opened, but not while one is edited. */
  document: string;
  notice: Notice | undefined;
  notify: (notice: Notice | undefined) => void;
  change: (change: Partial<Work>) => void;
  part: SourcePart;
  showPart: (part: SourcePart) => void;
  /** Replaces the text that is in the editor. */
  write: (text: string) => void;
  /** Replaces a format's draft, with a notice that can bring the old one back. */
  open: (opening: Opening, message?: string) => void;
}

interface State {
  work: Work;
  /** They belong to the field config's draft. */
  data: DataFile | undefined;
  openings: number;
  part: SourcePart;
}

export function draftOf({ drafts }: Work, format: SchemaFormat): Draft {
  return drafts[format] ?? firstDraft(format);
}

function samplesOf(example: string | undefined, data: DataFile | undefined): Samples {
  if (data) return samplesOfFile(data);
  return exampleOf(example)?.samples ?? { rows: {} };
}

function partOf({ work, part }: State): SourcePart {
  return work.format === "jsonSchema" ? part : "schema";
}

/** The draft's UI schema, unless it has none or still has its example's. */
export function ownUiText({ uiText, example }: Draft): string | undefined {
  return uiText?.trim() && uiText !== exampleOf(example)?.uiText ? uiText : undefined;
}

function opened({ work, data, openings }: State, opening: Opening): State {
  const { format, draft, view = work.view, part = "schema" } = opening;
  return {
    work: { ...work, format, view, drafts: { ...work.drafts, [format]: draft } },
    data: format === "config" ? opening.data : data,
    openings: openings + 1,
    part,
  };
}

function firstState(sample: Shared | undefined): State {
  if (!sample) return { work: loadWork(), data: loadData(), openings: 0, part: "schema" };
  const { format, text } = sample;
  const work = { ...freshWork, format, drafts: { [format]: { text: toEditorText(text) } } };
  return { work, data: undefined, openings: 0, part: "schema" };
}

/** What the user is working on, kept in localStorage. Work that starts from a sample is not kept. */
export function useWorkspace(sample?: Shared): Workspace {
  const [state, setState] = useState(() => firstState(sample));
  const isKept = sample === undefined;
  const [notice, notify] = useState<Notice>();
  const { work, data, openings } = state;
  const draft = draftOf(work, work.format);
  const ownData = work.format === "config" ? data : undefined;
  const samples = useMemo(() => samplesOf(draft.example, ownData), [draft.example, ownData]);

  useEffect(() => {
    if (!isKept) return undefined;
    return data ? keepRows(data) : saveData(undefined);
  }, [data, isKept]);
  useEffect(() => {
    if (isKept) saveWork(work);
  }, [work, isKept]);

  const document = `${work.format} ${openings}`;
  const lasts = notice?.lasts;
  if (lasts && (lasts.document !== document || lasts.text !== draft.text)) notify(undefined);

  function open(opening: Opening, message?: string): void {
    const before = { format: opening.format, draft: draftOf(work, opening.format), data };
    const isOwnWork =
      before.draft.text !== exampleOf(before.draft.example)?.text ||
      ownUiText(before.draft) !== undefined;
    const undo = isOwnWork ? () => setState((now) => opened(now, before)) : undefined;
    setState((now) => opened(now, opening));
    const said = message ?? (undo && "The example took the place of your schema.");
    const { remark } = opening;
    const whole = [said, remark].join(" ").trim();
    notify(whole === "" ? undefined : { message: whole, undo, isError: remark !== undefined });
  }

  return {
    work,
    draft,
    samples,
    document,
    notice,
    notify,
    open,
    change: (change) => setState((now) => ({ ...now, work: { ...now.work, ...change } })),
    part: partOf(state),
    showPart: (part) => setState((now) => ({ ...now, part })),
    write: (text) =>
      setState((now) => {
        const { format, drafts } = now.work;
        const change = partOf(now) === "uiSchema" ? { uiText: text } : { text };
        const edited = { ...draftOf(now.work, format), ...change };
        return { ...now, work: { ...now.work, drafts: { ...drafts, [format]: edited } } };
      }),
  };
}
