import { isEqual } from "../../../base/equality.js";
import type { Held, InputHandle, InputProps, NativeControl } from "../props.js";

/** What an input holds at one time. */
export interface Entry<Value, Draft = never> {
  value: Held<Value>;
  /** What the user entered, as they entered it. Without one, the value itself is shown. */
  draft?: Draft;
  /** Why the draft can't be read. */
  error?: string;
  /** The error is temporary, as during an upload, so the input is not styled as invalid. */
  isBusy?: boolean;
}

/** The rules for one type of value. */
export interface ValueRules<Value> {
  /** The component's name, for errors. */
  name: string;
  /** Such as "a string". */
  expects: string;
  accepts: (value: unknown) => boolean;
  /** Hosts swap one empty value for another, which is no change. @default null and undefined */
  isEmpty?: (value: Held<Value>) => boolean;
  normalize?: (value: Held<Value>) => Held<Value>;
}

export function assertAccepted<Value>(rules: ValueRules<Value>, value: unknown, name = ""): void {
  if (value == null || rules.accepts(value)) return;
  const given = Object.prototype.toString.call(value).slice(8, -1);
  const place = name ? `${rules.name} "${name}"` : rules.name;
  throw new TypeError(`${place}: the value must be ${rules.expects} or null, but got a ${given}.`);
}

/** Holds an input's value and draft, and calls its callbacks in order. It renders nothing. */
export class InputStore<Value, Draft> {
  private readonly control: InputHandle<Value>["internalFieldReference"] = { current: null };
  private isMounted = false;
  private isUnfinished = false;
  entry: Entry<Value, Draft>;

  constructor(
    private props: InputProps<Value>,
    private rules: ValueRules<Value>,
    private readonly draw: (entry: Entry<Value, Draft>) => void,
  ) {
    this.entry = { value: props.value };
  }

  readonly handle: InputHandle<Value> = {
    getValue: () => this.normalize(this.entry.value),
    setValue: (value) => {
      assertAccepted(this.rules, value, this.props.name);
      this.show(value);
    },
    resetValue: () => this.show(this.props.value),
    isDirty: () => Boolean(this.entry.error) || !this.holds(this.props.value),
    focus: (options) => this.control.current?.focus(options),
    internalFieldReference: this.control,
  };

  readonly attach = (element: NativeControl | null): void => {
    this.control.current = element;
  };

  /** Takes each render's props. A `value` equal to the input's own keeps the draft. */
  sync(props: InputProps<Value>, rules: ValueRules<Value>): void {
    const isNew = !isEqual(props.value, this.props.value);
    this.props = props;
    this.rules = rules;
    if (!this.isMounted) {
      this.isMounted = true;
      this.announce();
      this.finish();
    } else if (isNew && !this.holds(props.value)) {
      this.show(props.value);
    }
  }

  /** An edit in progress. */
  edit(entry: Entry<Value, Draft>): void {
    if (this.props.isReadOnly) return;
    this.replace(entry);
    this.announce();
  }

  /** Ends the edit in progress, if there is one. */
  finish(): void {
    if (!this.isUnfinished) return;
    this.isUnfinished = false;
    this.props.onChange?.(this.handle.getValue());
  }

  /** An edit that is committed at once, such as picking an option. */
  choose(entry: Entry<Value, Draft>): void {
    this.edit(entry);
    this.finish();
  }

  /** The late result of an earlier edit. It counts even if the input has turned read-only since. */
  settle(entry: Entry<Value, Draft>): void {
    const wasFinished = !this.isUnfinished;
    this.replace(entry);
    this.announce();
    if (wasFinished) this.finish();
  }

  /** Changes what is displayed, without reporting a value. */
  replace(entry: Entry<Value, Draft>): void {
    const { error } = this.entry;
    this.entry = entry;
    this.draw(entry);
    if (entry.error === error) return;
    this.control.current?.setCustomValidity(entry.error ?? "");
    this.props.onUnreadable?.(entry.error ?? null);
  }

  private show(value: Held<Value>): void {
    const control = this.control.current;
    // A partly typed date already has the value "", so React would not clear it.
    if (control?.validity.badInput) control.value = "";
    this.replace({ value });
    this.announce();
    this.finish();
  }

  private announce(): void {
    this.isUnfinished = true;
    this.props.onChanging?.(this.handle.getValue());
  }

  private normalize(value: Held<Value>): Held<Value> {
    return this.rules.normalize ? this.rules.normalize(value) : value;
  }

  private holds(value: Held<Value>): boolean {
    const pair = [this.normalize(value), this.handle.getValue()];
    return isEqual(pair[0], pair[1]) || pair.every(this.rules.isEmpty ?? ((one) => one == null));
  }
}
