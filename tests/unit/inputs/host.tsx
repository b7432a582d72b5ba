import { render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef, StrictMode, useState } from "react";

/** Mounts an input labelled "Field" in a host that hands each value back, as a form does. */
export function host(Input, first = {}) {
  const log: [string, unknown][] = [];
  const ref = createRef<Record<string, Function>>();
  function Host(props) {
    const [value, setValue] = useState(props.value);
    return (
      <Input
        aria-label="Field"
        {...props}
        ref={ref}
        value={value}
        onUnreadable={(message) => log.push(["unreadable", message])}
        onChange={(next) => log.push(["change", next])}
        onChanging={(next) => {
          log.push(["changing", next]);
          setValue(next === null && !props.options ? undefined : next);
        }}
      />
    );
  }
  const view = render(<Host {...first} />, { wrapper: StrictMode });
  log.length = 0;
  const last = (kind) => log.findLast(([name]) => name === kind)?.[1];
  return {
    log,
    ref,
    user: userEvent.setup({ applyAccept: false }),
    control: view.getByLabelText<HTMLInputElement>("Field"),
    value: () => last("changing"),
    problem: () => last("unreadable"),
    setProps: (next) => view.rerender(<Host {...first} {...next} />),
    unmount: view.unmount,
  };
}
