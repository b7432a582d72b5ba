"use client";

import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { isEqual } from "../../../base/equality.js";
import type { ScalarNode } from "../../../schema/model/node.js";
import { Icon } from "../../../ui/Icon.js";
import { FieldInput } from "../../types/FieldInput.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import type { Params } from "./RemoteLabels.js";

interface CellEditorProps {
  node: ScalarNode;
  label: string;
  value: unknown;
  params: Params;
  draftKey: string;
  autoFocus: boolean;
  /** Gives the reasons for a refusal, or undefined once saved. */
  save: (value: unknown) => Promise<string[] | undefined>;
  onClose: (hadFocus: boolean) => void;
}

export default function CellEditor(props: CellEditorProps): ReactNode {
  const { node, label, draftKey, autoFocus, save, onClose } = props;
  const messages = useTableMessages();
  const { drafts, context, optionSources } = useScope();
  const [draft, setDraft] = useState(() => drafts.get(draftKey) ?? { value: props.value });
  const [problems, setProblems] = useState<readonly string[]>([]);
  const [isSaving, setIsSaving] = useState(false);
  const unreadable = useRef<string>(null);
  const ref = useRef<HTMLDivElement>(null);
  const problemId = useId();

  // The editor may be wider than the cell was. jsdom, where apps test, can't scroll.
  const reveal = (): void => ref.current?.scrollIntoView?.({ block: "nearest", inline: "nearest" });

  function close(): void {
    drafts.delete(draftKey);
    onClose(ref.current?.contains(document.activeElement) ?? false);
  }

  function edit(value: unknown): void {
    if (isEqual(value, (drafts.get(draftKey) ?? draft).value)) return;
    drafts.set(draftKey, { value });
    setDraft({ value });
    setProblems([]);
  }

  async function submit(): Promise<void> {
    if (isSaving) return;
    if (unreadable.current !== null) return setProblems([unreadable.current]);
    // An input may report its last change in the same event, before state has caught up.
    const sent = drafts.get(draftKey);
    if (!sent || isEqual(sent.value, props.value)) return close();
    setIsSaving(true);
    const refusals = await save(sent.value).catch((error: unknown) =>
      error instanceof Error && error.message !== "" ? [error.message] : [],
    );
    setIsSaving(false);
    if (refusals) setProblems(refusals.length > 0 ? refusals : [messages.saveFailed]);
    // What was typed while the save was under way is still to be saved.
    else if (drafts.get(draftKey) === sent) close();
  }

  // Enter is heard here and not through the input, because a select or a checkbox does not report it.
  function handleKey(event: KeyboardEvent): void {
    const { key, target, shiftKey, nativeEvent } = event;
    const hasOwnEnter =
      target instanceof HTMLButtonElement || (target instanceof HTMLTextAreaElement && shiftKey);
    const isSave = key === "Enter" && !hasOwnEnter;
    if (nativeEvent.isComposing || (!isSave && key !== "Escape")) return;
    // The table may be inside a form or a dialog, which must not hear these keys.
    event.preventDefault();
    event.stopPropagation();
    if (isSave) void submit();
    else close();
  }

  return (
    <div
      ref={ref}
      className="ft-table-editor"
      data-editable
      onKeyDown={handleKey}
      onFocus={(event) => event.target.matches(":focus-visible") && reveal()}
    >
      <FieldInput
        node={node}
        value={draft.value}
        onChanging={edit}

        onUnreadable={(message) => (unreadable.current = message)}
        errors={problems.map((message) => ({ name: label, message }))}
        aria-label={label}
        aria-describedby={problems.length > 0 ? problemId : undefined}
        autoFocus={autoFocus}
        size="s"
        locale={context.locale}
        timezone={context.timezone}
        optionSources={optionSources}
        params={props.params}
      />
      <button
        type="button"
        className="ft-tool-button"
        aria-label={messages.save}
        aria-disabled={isSaving || undefined}
        onClick={() => void submit()}
      >
        {isSaving ? <span className="ft-spinner" /> : <Icon name="check" />}
      </button>
      <button type="button" className="ft-tool-button" aria-label={messages.cancel} onClick={close}>
        <Icon name="close" />
      </button>
      {problems.length > 0 && (
        <p id={problemId} className="ft-error-text" role="alert">
          {problems.join("\n")}
        </p>
      )}
    </div>
  );
}
