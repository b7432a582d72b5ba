import { ProviderError } from "../../../data/providers/errors.js";

/** A call's session had ended, and the same user didn't sign in again. */
export class SignInDeclined extends ProviderError {
  constructor() {
    super("unauthorized", "The session has ended.", { status: 401 });
  }
}
