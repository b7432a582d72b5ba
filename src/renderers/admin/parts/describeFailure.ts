import {
  CheckError,
  type FailureKind,
  type ProviderError,
} from "../../../data/providers/errors.js";
import type { AdminMessages } from "../../../i18n/en/admin.js";
import type { Notice } from "../state/notices.js";
import { SignInDeclined } from "../auth/SignInDeclined.js";

export interface FailureText {
  title: string;
  /** The server's own words, if any, and what to do next. */
  rest: string;
}

function sentence(text: string | undefined): string {
  return !text || /\p{P}$/u.test(text) ? (text ?? "") : `${text}.`;
}

export function describeFailure(error: ProviderError, messages: AdminMessages): FailureText {
  if (error instanceof CheckError) {
    return error.check === "incomplete"
      ? { title: messages.incomplete, rest: messages.incompleteAdvice }
      : { title: messages.stillThere, rest: messages.stillThereAdvice };
  }
  if (error instanceof SignInDeclined)
    return { title: messages.unauthorized, rest: messages.signInAgainAdvice };
  if (error.status === 429) return { title: messages.throttled, rest: messages.tryLaterAdvice };
  const texts: Record<FailureKind, [title: string, advice?: string]> = {
    invalid: [messages.refused],
    conflict: [messages.conflict],
    duplicate: [messages.duplicateId],
    notFound: [messages.notFound, messages.notFoundAdvice],
    unauthorized: [messages.unauthorized, messages.unauthorizedAdvice],
    forbidden: [messages.forbidden, messages.forbiddenAdvice],
    offline: [messages.offline, messages.offlineAdvice],
    timeout: [messages.timeout, messages.tryLaterAdvice],
    server: [messages.serverFailed, messages.tryLaterAdvice],
    storageFull: [messages.storageFull, messages.storageFullAdvice],
    tooManyRows: [messages.tooManyRows, messages.tooManyRowsAdvice],
    other: [messages.failed],
  };
  const [title, advice] = texts[error.kind];
  const detail = error.kind === "notFound" ? undefined : error.detail;
  return { title, rest: [sentence(detail), advice].filter(Boolean).join(" ") };
}

/** A failure as running text, with any sentences that should follow. */
export function explainFailure(
  error: ProviderError,
  messages: AdminMessages,
  ...more: string[]
): string {
  const { title, rest } = describeFailure(error, messages);
  return messages.explanation(title, [rest, ...more].filter(Boolean).join(" "));
}

export function noticeText({ text, failure, warning }: Notice, messages: AdminMessages): string {
  const more = warning === undefined ? [] : [warning];
  return messages.explanation(
    text,
    failure ? explainFailure(failure, messages, ...more) : more.join(""),
  );
}
