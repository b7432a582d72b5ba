import { validationMessages, type ValidationMessages } from "../../i18n/en/validation.js";
import type { ValidateOptions } from "../model/model.js";
import type { TypeContext } from "./TypeDefinition.js";

let machineZone: string | undefined;

const mergedMessages = new WeakMap<object, ValidationMessages>();

/** An import asks for each of its rows, so each catalogue is merged once. */
function messagesWith(own: Partial<ValidationMessages> | undefined): ValidationMessages {
  if (!own) return validationMessages;
  const merged = mergedMessages.get(own) ?? { ...validationMessages, ...own };
  mergedMessages.set(own, merged);
  return merged;
}

export function typeContext(options: ValidateOptions = {}): TypeContext {
  const locale = options.locale ?? "en-US";
  const timezone = options.timezone ?? machineZone;
  const translate = options.translate ?? ((text: string) => text);
  const messages = messagesWith(options.messages?.validation);
  if (timezone !== undefined) return { locale, timezone, messages, translate };
  return {
    locale,
    // Asking for the machine's zone is slow, and most schemas never need it.
    get timezone() {
      return (machineZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone);
    },
    messages,
    translate,
  };
}
