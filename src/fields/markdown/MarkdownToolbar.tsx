"use client";

import { useEffect, useState, type KeyboardEvent, type ReactNode, type RefObject } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { useMessages } from "../../ui/settings.js";
import type { NativeControl } from "../inputs/props.js";
import {
  bulletList,
  code,
  heading,
  link,
  numberedList,
  quote,
  wrapWith,
  type Command,
} from "./edits.js";
import { runCommand } from "./runCommand.js";

interface MarkdownToolbarProps {
  area: RefObject<NativeControl | null>;
  isLocked: boolean;
  isPreviewing: boolean;
  onPreview: (isPreviewing: boolean) => void;
}

const bold = wrapWith("**");
const italic = wrapWith("*");

const tools = [
  { name: "heading", icon: "heading", command: heading },
  { name: "bold", icon: "bold", command: bold },
  { name: "italic", icon: "italic", command: italic },
  { name: "link", icon: "link", command: link },
  { name: "bulletList", icon: "list", command: bulletList },
  { name: "numberedList", icon: "listNumbered", command: numberedList },
  { name: "quote", icon: "quote", command: quote },
  { name: "code", icon: "code", command: code },
] as const;

const shortcuts: Record<string, Command | undefined> = { b: bold, i: italic, k: link };

function useShortcuts({ area, isLocked }: MarkdownToolbarProps): void {
  useEffect(() => {
    const element = area.current;
    if (isLocked || !(element instanceof HTMLTextAreaElement)) return undefined;
    // On a Mac, Control with these letters moves the caret and deletes.
    const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);
    const onKeyDown = (event: globalThis.KeyboardEvent): void => {
      const isChord = (isMac ? event.metaKey : event.ctrlKey) && !event.altKey && !event.shiftKey;
      const command = isChord && !event.isComposing && shortcuts[event.key];
      if (!command) return;
      event.preventDefault();
      runCommand(element, command);
    };
    element.addEventListener("keydown", onKeyDown);
    return () => element.removeEventListener("keydown", onKeyDown);
  }, [area, isLocked]);
}

/** One tab stop, within which the arrow keys move. */
export default function MarkdownToolbar(props: MarkdownToolbarProps): ReactNode {
  const { area, isLocked, isPreviewing, onPreview } = props;
  const messages = useMessages("input", inputMessages);
  const [lastFocused, setLastFocused] = useState(0);
  const shown = isLocked ? [] : tools;
  const current = Math.min(lastFocused, shown.length);
  useShortcuts(props);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const forward = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
    const steps: Record<string, number | undefined> = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      Home: -current,
      End: shown.length - current,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const buttons = [...event.currentTarget.querySelectorAll("button")];
    buttons.at((current + step) % buttons.length)?.focus();
  }

  const stopAt = (index: number): { tabIndex: number; onFocus: () => void } => ({
    tabIndex: index === current ? 0 : -1,
    onFocus: () => setLastFocused(index),
  });

  return (
    <div
      className="ft-markdown-toolbar"
      role="toolbar"
      aria-label={messages.formatting}
      onKeyDown={onKeyDown}
      // The textarea keeps the focus, and with it a phone's keyboard.
      onMouseDown={(event) => event.preventDefault()}
    >
      {shown.map(({ name, icon, command }, index) => (
        <Button
          key={name}
          {...stopAt(index)}
          variant="icon"
          size="s"
          icon={icon}
          aria-label={messages[name]}
          title={messages[name]}
          onClick={() =>
            area.current instanceof HTMLTextAreaElement && runCommand(area.current, command)
          }
        />
      ))}
      <div className="ft-markdown-toggle">
        <Button
          {...stopAt(shown.length)}
          variant={isPreviewing ? "secondary" : "quiet"}
          size="s"
          aria-pressed={isPreviewing}
          onClick={() => onPreview(!isPreviewing)}
        >
          {messages.preview}
        </Button>
      </div>
    </div>
  );
}
