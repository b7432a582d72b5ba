"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { Input } from "../../../ui/Input.js";
import { useTableMessages } from "../useTableMessages.js";

interface SearchBoxProps {
  search: string;
  /** Waits for a pause in the typing, because each search costs a request or many rows. */
  isCostly: boolean;
  onSearch: (search: string) => void;
}

const pause = 250;

export function SearchBox({ search, isCostly, onSearch }: SearchBoxProps): ReactNode {
  const messages = useTableMessages();
  const [box, setBox] = useState({ text: search, seen: search, sent: Array.of<string>() });
  if (box.seen !== search) {
    // A search that comes back late, through a router, must not undo what has been typed since.
    const echo = box.sent.indexOf(search);
    const sent = echo === -1 ? [] : box.sent.slice(echo + 1);
    setBox({ text: echo === -1 ? search : box.text, seen: search, sent });
  }

  const send = useStableCallback((text: string = box.text) => {
    if (text === (box.sent.at(-1) ?? search)) return;
    setBox((now) => ({ ...now, sent: [...now.sent, text] }));
    onSearch(text);
  });
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function type(text: string): void {
    setBox((now) => ({ ...now, text }));
    clearTimeout(timer.current);
    if (isCostly && text !== "") timer.current = setTimeout(() => send(), pause);
    else send(text);
  }

  return (
    <div className="ft-table-search">
      <Input
        size="s"
        icon="search"
        type="search"
        aria-label={messages.search}
        placeholder={messages.search}
        autoComplete="off"
        spellCheck={false}
        value={box.text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          send();
        }}
      />
    </div>
  );
}
