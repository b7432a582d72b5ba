"use client";

import { useCallback, type ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import type { AdminMessages } from "../../../i18n/en/admin.js";

export interface ConfirmOptions {
  /** The question. */
  title: string;
  /** What will follow. */
  message?: ReactNode;
  /** The text of the button that agrees. @default "Confirm" */
  confirmLabel?: string;
  /** Colours the button as a warning. @default false */
  isDanger?: boolean;
}

export function leaveQuestion(messages: AdminMessages): ConfirmOptions {
  return {
    title: messages.leaveTitle,
    message: messages.leaveAdvice,
    confirmLabel: messages.leave,
    isDanger: true,
  };
}

/** Gives a function that asks in a dialog, and resolves to whether the user agreed. */
export function useConfirm(): (question: string | ConfirmOptions) => Promise<boolean> {
  const { dialogs } = useAdmin();
  const messages = useAdminMessages();
  return useCallback(
    (question) => {
      const options: ConfirmOptions = typeof question === "string" ? { title: question } : question;
      const { title, message, confirmLabel = messages.confirm, isDanger } = options;
      return new Promise((resolve) => {
        dialogs.show((close) => {
          const answer = (hasAgreed: boolean) => (): void => {
            close();
            resolve(hasAgreed);
          };
          const actions = (
            <>
              <Button data-autofocus onClick={answer(false)}>
                {messages.cancel}
              </Button>
              <Button variant={isDanger ? "danger" : "primary"} onClick={answer(true)}>
                {confirmLabel}
              </Button>
            </>
          );
          return (
            <Dialog open size="s" title={title} onClose={answer(false)} actions={actions}>
              {message}
            </Dialog>
          );
        });
      });
    },
    [dialogs, messages],
  );
}
