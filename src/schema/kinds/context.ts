import { validationMessages } from "../../i18n/en/validation.js";
import type { ValidateOptions } from "../model.js";
import type { KindContext } from "./Kind.js";

let machineZone: string | undefined;

export function kindContext(options: ValidateOptions = {}): KindContext {
  return {
    locale: options.locale ?? "en-US",
    get timezone() {
      return (
        options.timezone ?? (machineZone ??= new Intl.DateTimeFormat().resolvedOptions().timeZone)
      );
    },
    messages: { ...validationMessages, ...options.messages?.validation },
    translate: options.translate ?? ((text) => text),
  };
}
