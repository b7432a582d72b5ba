import { createStore } from "./store.js";

export type LoadState<Module> =
  | { status: "idle" | "loading" | "failed"; module?: undefined }
  | { status: "loaded"; module: Module };

/** Code that is downloaded when it is first needed. After a failure, the next `load` tries again. */
export class Loader<Module> {
  readonly state = createStore<LoadState<Module>>({ status: "idle" });
  private readonly download: () => Promise<Module>;
  private pending: Promise<Module> | undefined;

  constructor(download: () => Promise<Module>) {
    this.download = download;
  }

  get loaded(): Module | undefined {
    return this.state.get().module;
  }

  load(): Promise<Module> {
    if (this.pending) return this.pending;
    this.pending = this.download().then(
      (module) => {
        this.state.set({ status: "loaded", module });
        return module;
      },
      (error: unknown) => {
        this.pending = undefined;
        this.state.set({ status: "failed" });
        throw error;
      },
    );
    this.state.set({ status: "loading" });
    return this.pending;
  }
}
