import { getOwn } from "../../../base/objects.js";
import { createStore } from "../../../base/store.js";
import { ProviderError, toProviderError } from "../../../data/providers/errors.js";
import { SignInDeclined } from "./SignInDeclined.js";
import { isId, type DataRecord } from "../../../data/providers/provider.js";
import type { SchemaSource } from "../../../schema/model/model.js";

/** How users sign in. The app keeps the session itself, as a cookie or a token. */
export interface AdminAuth {
  /** The sign-in form. @default `email` and `password` */
  schema?: SchemaSource;
  /** Gives the user who is signed in, or nothing. The menu shows their `name`, `username` or `email`. */
  getUser(): object | null | undefined | Promise<object | null | undefined>;
  /**
   * Gets the form's value. To refuse it, throw: the error's message is shown, or a
   * `ValidationError`'s on their fields.
   */
  signIn(values: DataRecord): unknown;
  /**
   * Called once unsaved changes are confirmed and pending writes are answered. A failed delete
   * stops it.
   */
  signOut(): unknown;
}

export interface AuthState {
  status: "checking" | "signedOut" | "signedIn";
  user?: DataRecord;
  /** Why it isn't known who is signed in. */
  error?: ProviderError;
  /** The session has ended, and calls are waiting for a new one. */
  isAsking?: boolean;
  /** Changes with the user, so that nothing of one is left for the next. */
  generation: number;
}

/** Makes a call, and makes it again after a new sign-in if the session has ended. */
export type SignedIn = <Result>(call: () => Promise<Result>) => Promise<Result>;

export function checkAuth(auth: AdminAuth | undefined): void {
  const missing =
    auth &&
    (["getUser", "signIn", "signOut"] as const).find((name) => typeof auth[name] !== "function");
  if (missing) throw new Error(`auth.${missing} must be a function.`);
}

function firstOf(user: DataRecord | undefined, keys: readonly string[]): string | undefined {
  return keys
    .map((key) => getOwn(user, key))
    .find(isId)
    ?.toString();
}

export function userKey(user: DataRecord | undefined): string | undefined {
  return firstOf(user, ["id", "sub", "uid", "email", "username", "name"]);
}

export function userName(user: DataRecord | undefined): string | undefined {
  return firstOf(user, ["name", "fullName", "displayName", "username", "email"]);
}

/** Who is signed in, and the calls that wait for them to sign in again. */
export class AuthStore {
  readonly state = createStore<AuthState>({ status: "checking", generation: 0 });
  private auth: AdminAuth | undefined;
  private readonly calls = new Set<Promise<unknown>>();
  private signIns = 0;
  private asking: { answer: Promise<boolean>; resolve: (isSameUser: boolean) => void } | undefined;

  constructor(auth: AdminAuth | undefined) {
    this.auth = auth;
  }

  /** Takes the latest prop. */
  follow(auth: AdminAuth | undefined): void {
    this.auth = auth;
  }

  async check(): Promise<void> {
    this.change({ error: undefined });
    try {
      const user = await this.readUser();
      this.change({ user, status: user ? "signedIn" : "signedOut" });
    } catch (error) {
      this.change({ error: toProviderError(error) });
    }
  }

  /** Rejects if the values are refused. */
  async signIn(values: DataRecord): Promise<void> {
    await this.auth?.signIn(values);
    const user = await this.readUser();
    if (!user) throw new ProviderError("unauthorized", "getUser gave no user after signIn.");
    const before = this.state.get();
    const isSameUser = before.user !== undefined && userKey(before.user) === userKey(user);
    this.signIns += 1;
    this.state.set({
      status: "signedIn",
      user,
      generation: before.generation + Number(!isSameUser),
    });
    this.answer(isSameUser);
  }

  /** The user won't sign in again now, so the waiting calls fail. */
  decline(): void {
    this.change({ isAsking: false });
    this.answer(false);
  }

  async signOut(): Promise<void> {
    await Promise.allSettled(this.calls);
    try {
      await this.auth?.signOut();
    } catch (error) {
      if (toProviderError(error).kind !== "unauthorized") throw error;
    }
    this.state.set({ status: "signedOut", generation: this.state.get().generation + 1 });
  }

  /** Guards the calls of one generation, none of which is ever made for a later user. */
  guard(generation: number): SignedIn {
    return (call) => {
      if (!this.auth) return call();
      const result = this.attempt(call, generation);
      const forget = (): boolean => this.calls.delete(result);
      this.calls.add(result);
      result.then(forget, forget);
      return result;
    };
  }

  private async attempt<Result>(call: () => Promise<Result>, generation: number): Promise<Result> {
    for (let isRetry = false; ; isRetry = true) {
      const { signIns } = this;
      if (generation !== this.state.get().generation) throw new SignInDeclined();
      try {
        return await call();
      } catch (error) {
        // A call that is refused straight after a sign-in would be refused after any other.
        if (isRetry || error instanceof SignInDeclined || !(await this.hasEnded(error)))
          throw error;
        const isCurrent = signIns === this.signIns && generation === this.state.get().generation;
        if (isCurrent && !(await this.ask())) throw new SignInDeclined();
      }
    }
  }

  /** Django's sessions answer 403, and not 401, once they have ended. */
  private async hasEnded(error: unknown): Promise<boolean> {
    const { kind } = toProviderError(error);
    if (kind !== "forbidden") return kind === "unauthorized";
    return this.readUser().then(
      (user) => user === undefined,
      () => false,
    );
  }

  private ask(): Promise<boolean> {
    if (!this.asking) {
      let resolve: (isSameUser: boolean) => void = () => undefined;
      const answer = new Promise<boolean>((settle) => (resolve = settle));
      this.asking = { answer, resolve };
      this.change({ isAsking: true });
    }
    return this.asking.answer;
  }

  private answer(isSameUser: boolean): void {
    this.asking?.resolve(isSameUser);
    this.asking = undefined;
  }

  private async readUser(): Promise<DataRecord | undefined> {
    try {
      const user = await this.auth?.getUser();
      return user ? { ...user } : undefined;
    } catch (error) {
      const { kind } = toProviderError(error);
      if (kind === "unauthorized" || kind === "forbidden") return undefined;
      throw error;
    }
  }

  private change(part: Partial<AuthState>): void {
    this.state.set({ ...this.state.get(), ...part });
  }
}
