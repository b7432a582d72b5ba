"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import type { Notice } from "../state/notices.js";
import { explainFailure } from "./describeFailure.js";

const readingTime = 4000;

interface ToastProps {
  notice: Notice;
  undoTimeout: number;
  /** Takes the focus from a toast that is about to go. */
  onLeave: () => void;
}

function Toast({ notice, undoTimeout, onLeave }: ToastProps): ReactNode {
  const { id, text, failure, deletion } = notice;
  const { finish, drop } = useAdmin().notices;
  const messages = useAdminMessages();
  const ref = useRef<HTMLDivElement>(null);
  const [isPointedAt, setPointedAt] = useState(false);
  const [hasKeyboard, setHasKeyboard] = useState(false);
  const isPaused = isPointedAt || hasKeyboard || failure !== undefined;
  const lifetime = deletion ? undoTimeout : readingTime;

  useEffect(() => {
    if (isPaused) return undefined;
    const timer = setTimeout(() => {
      if (ref.current?.contains(document.activeElement)) onLeave();
      finish(id);
    }, lifetime);
    return () => clearTimeout(timer);
  }, [isPaused, lifetime, finish, id, onLeave]);

  function endWith(end: (id: number) => void): void {
    end(id);
    onLeave();
  }

  return (
    <div
      ref={ref}
      className="ft-toast"
      data-tone={failure && "danger"}
      onPointerMove={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
      onFocus={(event) => setHasKeyboard(event.target.matches(":focus-visible"))}
      onBlur={() => setHasKeyboard(false)}
    >
      <span className="ft-toast-text" role={failure && "alert"}>
        {failure ? messages.explanation(text, explainFailure(failure, messages)) : text}
      </span>
      {deletion && (
        // The button that deleted is gone with its record, so the focus needs a new place.
        <Button size="s" autoFocus onClick={() => endWith(drop)}>
          {messages.undo}
        </Button>
      )}
      <Button
        variant="icon"
        size="s"
        icon="close"
        aria-label={messages.dismiss}
        onClick={() => endWith(finish)}
      />
    </div>
  );
}

export function Toasts(props: Omit<ToastProps, "notice">): ReactNode {
  const notices = useStore(useAdmin().notices.store);
  return (
    <div className="ft-admin-toasts ft-root" aria-live="polite">
      {notices
        .filter(({ deletion }) => !deletion?.isSent)
        .map((notice) => (
          <Toast key={notice.id} notice={notice} {...props} />
        ))}
    </div>
  );
}
