import { startWorker, type SandboxWorker } from "./frame.js";
import {
  loadReply,
  validateReply,
  type LoadReply,
  type Request,
  type ValidateReply,
} from "./protocol.js";

const secondsToStart = 30;
const secondsToRun = 4;
const notStarted =
  "The sandbox didn’t start. Check that sandbox.html is served with its own policy.";
const stopped = `The code ran for ${secondsToRun} seconds and was stopped. Look for an endless loop.`;

interface Running {
  worker: SandboxWorker;
  loaded: LoadReply;
}

/** One Zod source in a worker of its own, so that a later source that hangs can't spoil it. */
export class Session {
  private readonly source: string;
  private running: Promise<Running> | undefined;
  private pending = 0;
  private isReleased = false;

  constructor(source: string) {
    this.source = source;
  }

  load(): Promise<LoadReply> {
    return this.use(async ({ loaded }) => loaded);
  }

  validate(request: Extract<Request, { kind: "validate" }>): Promise<ValidateReply> {
    return this.use(async ({ worker }) =>
      validateReply.parse(await worker.ask(request, secondsToRun, stopped)),
    );
  }

  /** Ends the worker once it is idle. A later call starts another for as long as it takes. */
  release(): void {
    this.isReleased = true;
    if (this.pending === 0) this.end(this.running);
  }

  private async start(): Promise<Running> {
    const worker = await startWorker();
    try {
      await worker.ask(null, secondsToStart, notStarted);
      const request: Request = { kind: "load", source: this.source };
      return { worker, loaded: loadReply.parse(await worker.ask(request, secondsToRun, stopped)) };
    } catch (error) {
      worker.end();
      throw error;
    }
  }

  private async use<Result>(task: (running: Running) => Promise<Result>): Promise<Result> {
    const running = (this.running ??= this.start());
    this.pending++;
    try {
      return await task(await running);
    } catch (error) {
      this.end(running);
      throw error;
    } finally {
      this.pending--;
      if (this.isReleased) this.release();
    }
  }

  private end(running: Promise<Running> | undefined): void {
    if (this.running === running) this.running = undefined;
    running?.then(
      ({ worker }) => worker.end(),
      // A start that failed has ended its own worker, and its caller has been told.
      () => undefined,
    );
  }
}
