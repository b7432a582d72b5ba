"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import type { Notice } from "../state/notices.js";
import { noticeText } from "./describeFailure.js";
import { showLastNotices } from "./lastNotices.js";
import { Toast } from "../../../ui/Toast.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";

const readingTime = 4000;

interface TimedToastProps {
  notice: Notice;
  undoTimeout: number;
  /** Moves the focus out of a toast that is about to close. */
  onLeave: () => void;
}

function TimedToast({ notice, undoTimeout, onLeave }: TimedToastProps): ReactNode {
  const { id, failure, warning, deletion } = notice;
  const { finish, drop } = useAdmin().notices;
  const messages = useAdminMessages();
  // The Toast part may be a portal, whose events bubble here though its elements are elsewhere.
  const lastFocused = useRef<Element>(undefined);
  const [isPointedAt, setPointedAt] = useState(false);
  const [hasKeyboard, setHasKeyboard] = useState(false);
  const isPaused = isPointedAt || hasKeyboard || failure !== undefined || warning !== undefined;
  const lifetime = deletion ? undoTimeout : readingTime;

  useEffect(() => {
    if (isPaused) return undefined;
    const timer = setTimeout(() => {
      if (lastFocused.current === document.activeElement) onLeave();
      finish(id);
    }, lifetime);
    return () => clearTimeout(timer);
  }, [isPaused, lifetime, finish, id, onLeave]);

  function endWith(end: (id: number) => void): void {
    end(id);
    onLeave();
  }

  const actions = (
    <>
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
    </>
  );
  return (
    <div
      onPointerMove={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
      onFocus={({ target }) => {
        lastFocused.current = target;
        setHasKeyboard(target.matches(":focus-visible"));
      }}
      onBlur={() => setHasKeyboard(false)}
    >
      <Toast tone={failure && "danger"} actions={actions}>
        {noticeText(notice, messages)}
      </Toast>
    </div>
  );
}

export function Toasts(props: Omit<TimedToastProps, "notice">): ReactNode {
  const { store, sendDeletions } = useAdmin().notices;
  const notices = useStore(store);
  const messages = useAdminMessages();

  const onUnmount = useStableCallback(async () => {
    const known = new Set(store.get());
    await sendDeletions();
    const failures = store.get().filter((notice) => notice.failure && !known.has(notice));
    showLastNotices(
      failures.map((notice) => noticeText(notice, messages)),
      messages.dismiss,
    );
  });
  useEffect(() => () => void onUnmount(), [onUnmount]);

  return (
    <div className="ft-admin-toasts ft-root" aria-live="polite">
      {notices
        .filter(({ deletion }) => !deletion?.isSent)
        .map((notice) => (
          <TimedToast key={notice.id} notice={notice} {...props} />
        ))}
    </div>
  );
}
