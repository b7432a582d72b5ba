"use client";

import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useOwnEscape } from "../../../ui/popups/useOwnEscape.js";
import { isEqual } from "../../../base/equality.js";
import { toExactNumber } from "../../../data/engine/decimals.js";
import { KeptTexts } from "../../../fields/inputs/state/useKeptText.js";
import type { ScalarNode } from "../../../schema/model/node.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import { Spinner } from "../../../ui/Spinner.js";
import { FieldInput } from "../../types/FieldInput.js";
import { resolveInput, useInputRegistry } from "../../types/resolveInput.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope, type CellDraft } from "./context.js";
import { saveCell, type EditedCell } from "./saveCell.js";
import { paramsOf } from "./useValueLabels.js";

interface CellEditorProps<Row extends object> {
  cell: EditedCell<Row>;
  node: ScalarNode;
  draftKey: string;
  autoFocus: boolean;
  onClose: (hadFocus: boolean) => void;
}

export function CellEditor<Row extends object>(props: CellEditorProps<Row>): ReactNode {
  const { cell, node, draftKey, autoFocus, onClose } = props;
  const { label } = cell.field;
  const stored = cell.field.read(cell.row);
  const current = node.definition.holds === "number" ? toExactNumber(stored) : stored;
  const messages = useTableMessages();
  const scope = useScope();
  const { drafts, context, optionSources, widgets } = scope;
  const { Widget, kind } = resolveInput(node, useInputRegistry(widgets));
  const [draft, setDraft] = useState<CellDraft>(
    () => drafts.get(draftKey) ?? { value: current, texts: new Map() },
  );
  const { texts } = draft;
  const [errors, setErrors] = useState<readonly string[]>([]);
  const [isSaving, setIsSaving] = useState(false);
  const unreadable = useRef<string>(null);
  const ref = useRef<HTMLDivElement>(null);
  const errorId = useId();
  const showsErrors = errors.length > 0 && kind !== "none";

  // The editor may be wider than the cell was. jsdom, where apps test, can't scroll.
  const reveal = (): void => ref.current?.scrollIntoView?.({ block: "nearest", inline: "nearest" });

  function close(): void {
    drafts.delete(draftKey);
    onClose(ref.current?.contains(document.activeElement) ?? false);
  }

  function edit(value: unknown): void {
    if (isEqual(value, (drafts.get(draftKey) ?? draft).value)) return;
    drafts.set(draftKey, { value, texts });
    setDraft({ value, texts });
    setErrors([]);
  }

  function noteUnreadable(message: string | null): void {
    unreadable.current = message;
    // In a cell that was empty, such text changes no value, and is an edit all the same.
    if (message !== null && !drafts.has(draftKey)) drafts.set(draftKey, draft);
  }

  async function submit(): Promise<void> {
    if (isSaving) return;
    if (unreadable.current !== null) return setErrors([unreadable.current]);
    // An input may report its last change in the same event, before state has caught up.
    const sent = drafts.get(draftKey);
    if (!sent || isEqual(sent.value, current)) return close();
    setIsSaving(true);
    const found = await saveCell(cell, sent.value, scope).catch((error: unknown) =>
      error instanceof Error && error.message !== "" ? [error.message] : [],
    );
    setIsSaving(false);
    if (found) setErrors(found.length > 0 ? found : [messages.saveFailed]);
    // What was typed while the save was under way is still to be saved.
    else if (drafts.get(draftKey) === sent) close();
  }

  useOwnEscape(true, (target) => Boolean(ref.current?.contains(target)));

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
      <KeptTexts.Provider value={texts}>
        <FieldInput
          node={node}
          value={draft.value}
          Widget={Widget}
          label={label}
          isLabelHidden
          onChanging={edit}
          onUnreadable={noteUnreadable}
          errors={errors.map((message) => ({ name: label, message }))}
          aria-label={label}
          aria-describedby={showsErrors ? errorId : undefined}
          autoFocus={autoFocus}
          size="s"
          locale={context.locale}
          timezone={context.timezone}
          optionSources={optionSources}
          params={paramsOf(cell.field, cell.row)}
        />
      </KeptTexts.Provider>
      <Button
        variant="icon"
        size="xs"
        aria-label={messages.save}
        aria-disabled={isSaving || undefined}
        onClick={() => void submit()}
      >
        {isSaving ? <Spinner /> : <Icon name="check" />}
      </Button>
      <Button variant="icon" size="xs" icon="close" aria-label={messages.cancel} onClick={close} />
      {showsErrors && (
        <p id={errorId} className="ft-error-text" role="alert">
          {errors.join("\n")}
        </p>
      )}
    </div>
  );
}
