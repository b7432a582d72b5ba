"use client";

import { useDeferredValue, useState, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { lazyPart } from "../../ui/lazyPart.js";
import { useMessages } from "../../ui/settings.js";
import { Markdown } from "../markdown/Markdown.js";
import { Multiline } from "../textfield/Multiline.js";
import { formInput } from "./formInput.js";
import { outerProps } from "./state/outerProps.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";
import type { TextareaInputProps } from "./TextareaInput.js";

const Toolbar = /* @__PURE__ */ lazyPart(() => import("../markdown/MarkdownToolbar.js"));

export type MarkdownInputProps = Omit<TextareaInputProps, "resizeHorizontal">;

/**
 * Markdown text, with a toolbar and a preview that are downloaded on demand. The textarea is the
 * same element before and after, so it keeps its focus and its undo history.
 */
export const MarkdownInput = /* @__PURE__ */ formInput(function MarkdownInput(
  props: MarkdownInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const { field, text, store, look } = useTextState(props, stringRules("MarkdownInput", props));
  const { className: _className, style: _style, ...box } = field;
  const [isPreviewing, setPreviewing] = useState(false);
  const previewed = useDeferredValue(isPreviewing ? text : "");
  return (
    <div {...outerProps("ft-markdown-editor", props, look)}>
      <div className="ft-markdown-head">
        <Toolbar
          area={store.handle.internalFieldReference}
          isLocked={Boolean(props.isReadOnly || props.disabled)}
          isPreviewing={isPreviewing}
          onPreview={setPreviewing}
        />
      </div>
      <Multiline
        dir={text ? "auto" : undefined}
        {...box}
        stretch
        extent={props.extent ?? "mid"}
        resizeHorizontal={false}
        resizeVertical={props.resizeVertical}
      />
      {isPreviewing && (
        <div className="ft-markdown-preview" role="group" aria-label={messages.preview}>
          {text.trim() ? <Markdown text={previewed} /> : messages.emptyPreview}
        </div>
      )}
    </div>
  );
});
