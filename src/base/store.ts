/** A set of listeners. */
export class Emitter<Event = void> {
  private readonly listeners = new Set<(event: Event) => void>();

  /** Returns the function that unsubscribes. */
  readonly subscribe = (listener: (event: Event) => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  emit(event: Event): void {
    for (const listener of this.listeners) listener(event);
  }
}

/** State outside React, which event handlers can read and change between renders. */
export interface Store<Value> {
  get: () => Value;
  set: (value: Value) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createStore<Value>(initial: Value): Store<Value> {
  const changes = new Emitter();
  let current = initial;
  return {
    get: () => current,
    set(value) {
      current = value;
      changes.emit();
    },
    subscribe: changes.subscribe,
  };
}
