import { act, fireEvent, render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { testInput } from "composable-form-tests";
import { createRef, StrictMode, useState } from "react";
import { renderToString } from "react-dom/server";
import { Controller, useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";

globalThis.jest = { fn: vi.fn };

export interface Subject {
  props?: object;
  /** Two values that differ. */
  values: [unknown, unknown];
  /** What the user sees for each of them. */
  shown: [unknown, unknown];
  /** Reads what the user sees. By default, the control's text. */
  read?: (root: HTMLElement) => unknown;
  /** Starts an edit towards `values[index]`. Left out where every edit is whole at once. */
  edit?: (root: HTMLElement, index: number) => void;
  /** Makes a whole edit to `values[index]`. Left out where a user can make none. */
  choose?: (root: HTMLElement, index: number) => void;
  wrongType?: unknown;
  /** @default true */
  submitsOnEnter?: boolean;
  /** The element that gets the id and the ARIA state, if it isn't the native control. */
  main?: string;
  /** False where ARIA allows no `aria-required` on the role. */
  announcesRequired?: boolean;
}

export const controlIn = (root: HTMLElement) =>
  root.querySelector<HTMLInputElement>("input, textarea, select")!;

/** The subject for an input whose values are typed as `shown`. */
export function typed(values: Subject["values"], shown = values, more: Partial<Subject> = {}) {
  const edit = (root, index) =>
    fireEvent.change(controlIn(root), { target: { value: shown[index] } });
  const choose = (root, index) => {
    edit(root, index);
    fireEvent.blur(controlIn(root));
  };
  return { values, shown, edit, choose, wrongType: { not: "text" }, ...more };
}

/** The published suite, unmodified, on a stand-in for the Enzyme wrapper that it expects. */
function publishedSuite(Input, subject: Subject) {
  const { values, edit, choose, submitsOnEnter = true } = subject;
  function mount({ props }) {
    const ref = createRef<object>();
    const { container, rerender } = render(<Input {...props} ref={ref} />);
    const inAct = (method) => (value) => void act(() => ref.current[method](value));
    return {
      container,
      setProps: (next) => rerender(<Input {...props} {...next} ref={ref} />),
      instance: () => ({
        ...ref.current,
        setValue: inAct("setValue"),
        resetValue: inAct("resetValue"),
      }),
    };
  }
  const pressEnter = ({ container }) => fireEvent.keyDown(controlIn(container), { key: "Enter" });
  testInput({
    component: Input,
    defaultValue: undefined,
    exampleValueOne: values[0],
    exampleValueTwo: values[1],
    mount: (element) => mount({ props: { ...element.props, ...subject.props } }),
    simulateChanging: edit && (({ container }, value) => edit(container, values.indexOf(value))),
    simulateChanged: (wrapper, value) =>
      choose
        ? choose(wrapper.container, values.indexOf(value))
        : wrapper.instance().setValue(value),
    simulateSubmit: submitsOnEnter ? pressEnter : undefined,
    testGetValue: true,
    testIsDirty: true,
    testResetValue: true,
    testSetValue: true,
  });
}

/** Everything that the Input specification and this library's own contract ask of an input. */
export function describeConformance(Input, subject: Subject) {
  const { values, shown, edit, choose, submitsOnEnter = true } = subject;
  const read = subject.read ?? ((root) => controlIn(root).value);
  const both = (value) => [
    ["changing", value],
    ["change", value],
  ];

  function setUp(first = {}, { echoes = false } = {}) {
    const calls: unknown[] = [];
    const ref = createRef<Record<string, Function>>();
    function Host(props) {
      const [held, setHeld] = useState(props.value);
      return (
        <Input
          aria-label="Subject"
          {...subject.props}
          {...props}
          ref={ref}
          value={echoes ? held : props.value}
          onChanging={(value) => {
            calls.push(["changing", value]);
            setHeld(structuredClone(value));
          }}
          onChange={(value) => calls.push(["change", value])}
        />
      );
    }
    const view = render(<Host {...first} />, { wrapper: StrictMode });
    const root = view.container;
    return {
      root,
      ref,
      main: () => root.querySelector(subject.main ?? "input, textarea, select"),
      setProps: (next) => view.rerender(<Host {...first} {...next} />),
      takeCalls: () => calls.splice(0),
    };
  }

  describe(`${Input.name} conforms`, () => {
    describe("to composable-form-tests", () => publishedSuite(Input, subject));

    test("shows its value, and reports it once on mount under StrictMode", () => {
      const { root, takeCalls } = setUp({ value: values[0] });
      expect(read(root)).toEqual(shown[0]);
      expect(takeCalls()).toEqual(both(values[0]));
    });

    test("shows a new value, and ignores the same one again", () => {
      const { root, setProps, takeCalls } = setUp({ value: values[0] });
      takeCalls();
      setProps({ value: values[1] });
      setProps({ value: values[1], isRequired: true });
      expect(read(root)).toEqual(shown[1]);
      expect(takeCalls()).toEqual(both(values[1]));
    });

    test("setValue and resetValue show and report in order", () => {
      const { root, ref, takeCalls } = setUp({ value: values[0] });
      takeCalls();
      act(() => ref.current.setValue(values[1]));
      expect([read(root), ref.current.isDirty()]).toEqual([shown[1], true]);
      act(() => ref.current.resetValue());
      expect([read(root), ref.current.isDirty()]).toEqual([shown[0], false]);
      expect(takeCalls()).toEqual([...both(values[1]), ...both(values[0])]);
    });

    test("puts className and style outermost, and draws no children", () => {
      const { root, main } = setUp({
        className: "mine",
        style: { order: 2 },
        id: "it",
        name: "field",
        "data-test": "x",
        "aria-describedby": "help",
        children: "Stray",
      });
      expect(root.children).toHaveLength(1);
      expect(root.firstChild).toHaveClass("mine");
      expect(root.firstChild).toHaveStyle({ order: 2 });
      expect(root).not.toHaveTextContent("Stray");
      expect(controlIn(root)).toHaveAttribute("name", "field");
      expect(main()).toHaveAttribute("id", "it");
      expect(main()).toHaveAttribute("data-test", "x");
      expect(main().getAttribute("aria-describedby")).toContain("help");
    });

    test("hydrates what a server rendered, in silence", async () => {
      const element = <Input {...subject.props} value={values[0]} />;
      const container = document.body.appendChild(document.createElement("div"));
      container.innerHTML = renderToString(element);
      const onRecoverableError = vi.fn();
      const logged = vi.spyOn(console, "error");
      await act(async () => render(element, { container, hydrate: true, onRecoverableError }));
      expect(read(container)).toEqual(shown[0]);
      expect([...onRecoverableError.mock.calls, ...logged.mock.calls]).toEqual([]);
      logged.mockRestore();
    });

    if ("wrongType" in subject) {
      test("names itself and its field when given a value of the wrong type", () => {
        const element = <Input {...subject.props} name="total" value={subject.wrongType} />;
        expect(() => renderToString(element)).toThrow(`${Input.name} "total": the value must be`);
      });
    }

    if (!choose) return;

    test("reports an edit through onChanging, then once through onChange, to a host that echoes", () => {
      const { root, takeCalls } = setUp(
        { value: values[0] },
        { echoes: !(values[0] instanceof File) },
      );
      takeCalls();
      edit?.(root, 1);
      if (edit) expect(takeCalls()).toEqual([["changing", values[1]]]);
      choose(root, 1);
      expect(takeCalls().slice(edit ? 0 : -2)).toEqual(both(values[1]).slice(edit ? 1 : 0));
      expect(read(root)).toEqual(shown[1]);
    });

    test("focus and blur with no edit report nothing", async () => {
      const { ref, takeCalls } = setUp({ value: values[0] });
      takeCalls();
      act(() => ref.current.focus());
      expect(ref.current.internalFieldReference.current).toHaveFocus();
      await userEvent.tab();
      expect(takeCalls()).toEqual([]);
    });

    test("allows no edit when read-only, and stays focusable", () => {
      const { root, ref, takeCalls } = setUp({ value: values[0], isReadOnly: true });
      takeCalls();
      act(() => ref.current.focus());
      expect(root).toContainElement(document.activeElement);
      choose(root, 1);
      expect(takeCalls()).toEqual([]);
      expect(read(root)).toEqual(shown[0]);
    });

    test("shows the required, error and valid states", () => {
      const { root, main, setProps } = setUp({ hasBeenValidated: true, errors: [] });
      expect(root.firstChild).toHaveAttribute("data-valid");
      expect(main()).not.toHaveAttribute("aria-invalid");
      setProps({ errors: [{ name: "field", message: "Wrong" }], isRequired: true });
      expect(root.firstChild).not.toHaveAttribute("data-valid");
      expect(root.firstChild).toHaveAttribute("data-invalid");
      expect(root.firstChild).toHaveAttribute("data-required");
      expect(main()).toHaveAttribute("aria-invalid", "true");
      expect(main().hasAttribute("aria-required")).toBe(subject.announcesRequired ?? true);
      expect(controlIn(root).required).toBe(false);
    });

    test("takes size, stretch and autoFocus", () => {
      const { root } = setUp({ size: "l", stretch: true, autoFocus: true });
      expect(root.firstChild).toHaveAttribute("data-size", "l");
      expect(root.firstChild).toHaveAttribute("data-stretch");
      expect(controlIn(root)).toHaveFocus();
    });

    test(`Enter ${submitsOnEnter ? "submits, unless it is an IME's" : "submits nothing"}`, () => {
      const onSubmit = vi.fn();
      const { root } = setUp({ value: values[0], onSubmit });
      fireEvent.keyDown(controlIn(root), { key: "Enter", isComposing: true });
      fireEvent.keyDown(controlIn(root), { key: "Enter", keyCode: 229 });
      expect(onSubmit).not.toHaveBeenCalled();
      fireEvent.keyDown(controlIn(root), { key: "Enter" });
      expect(onSubmit).toHaveBeenCalledTimes(submitsOnEnter ? 1 : 0);
    });

    test("works under react-hook-form's Controller", async () => {
      const save = vi.fn();
      function Form() {
        const { control, handleSubmit } = useForm({ defaultValues: { field: values[0] } });
        return (
          <form onSubmit={handleSubmit((data) => save(data))}>
            <Controller
              name="field"
              control={control}
              render={({ field }) => <Input {...subject.props} {...field} />}
            />
          </form>
        );
      }
      const { container } = render(<Form />);
      expect(read(container)).toEqual(shown[0]);
      choose(container, 1);
      await act(async () => fireEvent.submit(container.firstChild));
      expect(save.mock.calls).toEqual([[{ field: values[1] }]]);
    });
  });
}
