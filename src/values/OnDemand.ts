/** Code that is loaded when it is first needed. A load that fails is tried again the next time. */
export class OnDemand<Module> {
  loaded: Module | undefined;
  private readonly fetch: () => Promise<Module>;
  private pending: Promise<Module> | undefined;

  constructor(fetch: () => Promise<Module>) {
    this.fetch = fetch;
  }

  /** For a caller that has the code anyway. */
  provide(module: Module): void {
    this.loaded ??= module;
  }

  async load(): Promise<Module> {
    if (this.loaded) return this.loaded;
    try {
      return (this.loaded = await (this.pending ??= this.fetch()));
    } finally {
      this.pending = undefined;
    }
  }
}
