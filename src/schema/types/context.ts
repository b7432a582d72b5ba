import { validationMessages } from "../../i18n/en/validation.js";
import type { ValidateOptions } from "../model/model.js";
import type { TypeContext } from "./TypeDefinition.js";

let machineZone: string | undefined;

export function typeContext(options: ValidateOptions = {}): TypeContext {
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
