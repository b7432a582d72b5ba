"use client";

import { useState, type DragEvent, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Icon } from "../../ui/Icon.js";
import { useLocale, useMessages } from "../../ui/settings.js";
import { FileRow } from "./file/FileRow.js";
import { isMultiple, type FileInputProps } from "./file/props.js";
import { useFiles } from "./file/useFiles.js";
import { formInput } from "./formInput.js";
import { outerProps } from "./state/outerProps.js";

export type { FileInputProps };

/** Files from the picker or a drop, held as they are, as data URLs, or as an upload's results. */
export const FileInput = /* @__PURE__ */ formInput(function FileInput(
  props: FileInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const locale = useLocale(props.locale);
  const { items, pickErrors, store, look, ...files } = useFiles(props);
  const { placeholder, ...control } = files.control;
  const [isOver, setOver] = useState(false);
  const isLocked = Boolean(props.isReadOnly || props.disabled);
  const multiple = isMultiple(props);
  const prompt = placeholder ?? (multiple ? messages.chooseFiles : messages.chooseFile);
  const { attach } = store;

  // Unhandled, a dropped file would replace the page, and every edit on it.
  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover" && !isLocked);
    if (event.type === "drop") files.add([...event.dataTransfer.files]);
  }

  return (
    <div
      {...outerProps("ft-files", props, look)}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <div
        className="ft-drop"
        data-over={isOver || undefined}
        data-icon={(props.iconOnly && !props.isReadOnly) || undefined}
      >
        <input
          title={props.iconOnly ? prompt : ""}
          {...control}
          ref={attach}
          type="file"
          className="ft-drop-input"
          accept={props.accept}
          multiple={multiple}
          aria-disabled={props.isReadOnly || undefined}
          // Enter opens the picker.
          onKeyDown={props.onKeyDown}
          onClick={(event) => isLocked && event.preventDefault()}
          onChange={({ target }) => {
            files.add([...(target.files ?? [])]);
            // So that the same file can be picked again after it was removed.
            target.value = "";
          }}
        />
        {props.isReadOnly ? (
          items.length === 0 && messages.noFile
        ) : (
          <>
            <Icon name={props.iconOnly ? "plus" : "upload"} />
            {!props.iconOnly && prompt}
          </>
        )}
      </div>
      {items.length > 0 && (
        <ul className="ft-file-list">
          {items.map((item, index) => (
            <FileRow
              key={index}
              item={item}
              locale={locale}
              isLocked={isLocked}
              onRetry={() => {
                store.handle.focus();
                files.retry(index);
              }}
              onRemove={() => {
                store.handle.focus();
                files.remove(index);
              }}
            />
          ))}
        </ul>
      )}
      {pickErrors.map((error, index) => (
        <p key={index} className="ft-file-error" role="alert">
          {error}
        </p>
      ))}
    </div>
  );
});
