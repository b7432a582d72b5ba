"use client";

import {
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type ChangeEvent,
  type DragEvent,
  type ReactNode,
} from "react";
import { getOwn } from "../../base/objects.js";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { Progress } from "../../ui/Progress.js";
import { useMessages } from "../../ui/settings.js";
import { isImageData } from "../../values/addresses.js";
import { Picture } from "../Picture.js";
import { Field } from "../textfield/Field.js";
import type { FileInputProps, Upload } from "./file/props.js";
import { useFiles } from "./file/useFiles.js";
import { formInput } from "./formInput.js";
import type { Held, InputProps } from "./props.js";
import { outerProps } from "./state/outerProps.js";

export interface ImageInputProps
  extends InputProps<string>, Pick<FileInputProps, "maxSize" | "locale"> {
  /** Extensions and media types that may be picked. @default "image/*" */
  accept?: string;
  /** Stores a picked file, and resolves to its address or to `{ url }`. @default it is held as a data URL */
  upload?: Upload;
  /** Takes no files. @default false */
  addressOnly?: boolean;
}

/** Past this length, image data is named in the box and not spelt out. */
const longestShownData = 200;

function addressFrom(upload: Upload): Upload {
  return async (file, options) => {
    const result = await upload(file, options);
    const address = getOwn(result, "url") ?? result;
    if (typeof address === "string") return address;
    throw new TypeError("An image's `upload` must resolve to an address, or to { url }.");
  };
}

const textIn = (value: unknown): Held<string> =>
  typeof value === "string" || value === undefined ? value : null;

function asFileProps({ ref: _ref, ...props }: ImageInputProps, accept: string): FileInputProps {
  return {
    ...props,
    accept,
    as: "dataUrl",
    upload: props.upload && addressFrom(props.upload),
    onChanging: (value) => props.onChanging?.(textIn(value)),
    onChange: (value) => props.onChange?.(textIn(value)),
  };
}

/** An image's address, with a thumbnail. It is typed, or comes from a picked, dropped or pasted file. */
export const ImageInput = /* @__PURE__ */ formInput(function ImageInput(
  props: ImageInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const { accept = "image/*", size, disabled } = props;
  const { entry, items, store, control, look, ...files } = useFiles(asFileProps(props, accept), {
    name: "ImageInput",
    expects: "a string",
    accepts: (value) => typeof value === "string",
  });
  useImperativeHandle(
    props.ref,
    () => ({ ...store.handle, getValue: () => textIn(store.handle.getValue()) }),
    [store],
  );
  // Half an address may be another host's, so nothing is loaded until it is complete.
  const [isTyping, setTyping] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const nameId = useId();
  const isLocked = Boolean(props.isReadOnly || disabled);
  const takesFiles = !isLocked && !props.addressOnly;

  const [item] = items;
  const address = textIn(entry.value) ?? "";
  const isData = address.length > longestShownData && isImageData(address);
  const hasNoAddress = isData || (item && item.status !== "done");
  const name = hasNoAddress ? (item?.file?.name ?? messages.embeddedImage) : undefined;
  const describers = [control["aria-describedby"], name && nameId];
  // Once the host has the failure among its errors, it shows the text.
  const isFailureUntold = item?.status === "failed" && !props.errors?.length;
  const alerts = isFailureUntold ? [...files.pickErrors, entry.error] : files.pickErrors;

  function add(picked: FileList | null): void {
    setTyping(false);
    if (takesFiles && picked) files.add([...picked]);
  }

  function onChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    setTyping(Reflect.get(nativeEvent, "inputType") !== "insertFromPaste");
    store.edit({ value: target.value });
  }

  // Unhandled, a dropped file would replace the page, and every edit on it.
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") add(event.dataTransfer.files);
  }

  /** The pressed button is about to go, so the box takes the focus. */
  const afterFocus = (action: (index: number) => void) => (): void => {
    store.handle.focus();
    action(0);
  };

  return (
    <div {...outerProps("ft-image", props, look)} onDragOver={onDrag} onDrop={onDrag}>
      <Picture className="ft-picture" address={isTyping ? undefined : address} />
      <Field
        autoComplete="off"
        autoCapitalize="none"
        inputMode="url"
        spellCheck={false}
        {...control}
        {...{ size, disabled, onChange }}
        stretch
        invalid={look["data-invalid"] === true}
        wrapperProps={look}
        ref={store.attach}
        data-address=""
        data-named={name && ""}
        value={name ? "" : address}
        placeholder={name ?? props.placeholder ?? messages.imageAddress}
        readOnly={props.isReadOnly}
        aria-describedby={describers.join(" ").trim() || undefined}
        onBlur={(event) => {
          setTyping(false);
          control.onBlur?.(event);
        }}
        onPaste={(event) => {
          props.onPaste?.(event);
          if (!event.clipboardData.getData("text")) add(event.clipboardData.files);
        }}
        addOnEnd={
          item &&
          !isLocked && (
            <Button
              variant="inline"
              icon="close"
              aria-label={name ? messages.remove(name) : messages.clear}
              onClick={afterFocus(files.remove)}
            />
          )
        }
      />
      <span id={nameId} hidden>
        {name}
      </span>
      {takesFiles && (
        <div className="ft-image-actions">
          <Button size="s" icon="upload" onClick={() => picker.current?.click()}>
            {messages.chooseImage}
          </Button>
          <input
            ref={picker}
            type="file"
            hidden
            accept={accept}
            onChange={({ target }) => {
              add(target.files);
              // So that the same file can be picked again after it was removed.
              target.value = "";
            }}
          />
          {item?.status === "loading" && (
            <Progress value={item.progress} label={messages.uploadProgress(name ?? "")} />
          )}
          {item?.status === "failed" && (
            <Button size="s" onClick={afterFocus(files.retry)}>
              {messages.retry}
            </Button>
          )}
        </div>
      )}
      {alerts.map((error) => (
        <p key={error} className="ft-file-error" role="alert">
          {error}
        </p>
      ))}
    </div>
  );
});
