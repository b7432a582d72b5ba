import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { act, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaForm } from "formtable";
import { createRef, StrictMode, useEffect } from "react";
import { FormProvider, useController, useForm, useFormContext, useWatch } from "react-hook-form";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import {
  button,
  field,
  object,
  openForm,
  settle,
  shownErrors,
  text,
} from "../../../../tests/support/openForm.js";

const schema = z.object({
  name: z.string("Name?").min(2, "Name?"),
  city: z.string("City?").min(2, "City?"),
  address: z.object({ zip: z.string("Zip?").min(2, "Zip?") }),
});
const record = { name: "Ann", city: "Oslo", address: { zip: "0150" } };
const short = { name: "A", city: "O", address: { zip: "0" } };

function Plain({ values, onSubmit, children }) {
  const form = useForm({ defaultValues: values, resolver: standardSchemaResolver(schema) });
  const input = (label, name) => <input aria-label={label} {...form.register(name)} />;
  return (
    <FormProvider {...form}>
      <form
        onSubmit={(event) =>
          form
            .handleSubmit(onSubmit)(event)
            .catch(() => {})
        }
      >
        {input("Name", "name")}
        {input("City", "city")}
        {input("Zip", "address.zip")}
        {children}
      </form>
    </FormProvider>
  );
}

function Ours({ values, onSubmit, children }) {
  return (
    <SchemaForm schema={schema} value={values} onSubmit={onSubmit}>
      {children}
    </SchemaForm>
  );
}

function messagesOf(errors, name = "") {
  if (typeof errors.message === "string") return { [name]: errors.message };
  return Object.assign(
    {},
    ...Object.entries(errors).map(([key, inner]) =>
      messagesOf(inner, name ? `${name}.${key}` : key),
    ),
  );
}

/** Runs a story, and gives all that the instance and the inputs said after each of its steps. */
async function play(Form, { values = record, onSubmit = () => {}, steps, resetsOnSuccess }) {
  const seen = {};
  function Probe() {
    const form = useFormContext();
    const {
      isDirty,
      isValid,
      isSubmitted,
      isSubmitting,
      isSubmitSuccessful,
      submitCount,
      dirtyFields,
      touchedFields,
      errors,
      defaultValues,
    } = form.formState;
    const watched = useWatch({ name: "city" });
    useEffect(() => {
      seen.form = form;
      seen.state = structuredClone({
        isDirty,
        isValid,
        isSubmitted,
        isSubmitting,
        isSubmitSuccessful,
        submitCount,
        dirtyFields,
        touchedFields,
        defaultValues,
        watched,
        errors: messagesOf(errors),
      });
    });
    const { reset } = form;
    useEffect(() => {
      if (resetsOnSuccess && isSubmitSuccessful) reset();
    }, [isSubmitSuccessful, reset]);
    return <button>Submit</button>;
  }
  const view = render(
    <StrictMode>
      <Form values={values} onSubmit={(value) => onSubmit(seen.form, value)}>
        <Probe />
      </Form>
    </StrictMode>,
  );
  const user = userEvent.setup({ delay: null });
  const log = [];
  for (const step of [() => {}, ...steps]) {
    const outcome = await step(user, seen.form);
    await settle(10);
    log.push({
      ...seen.state,
      outcome,
      values: seen.form.getValues(),
      shown: ["Name", "City", "Zip"].map((label) => field(label).value),
      focused: document.activeElement.getAttribute("name"),
    });
  }
  view.unmount();
  return log;
}

const type = (label, keys) => (user) => user.type(field(label), keys);
const submit = (user) => user.click(button("Submit"));
const call =
  (method, ...given) =>
  (_user, form) =>
    act(async () => form[method](...given));

// Each story, with something that must hold at its end so that two equal failures can't pass.
const stories = {
  "typing makes it dirty, and leaving makes it touched": [
    { steps: [type("Name", "e"), type("City", "x")] },
    {
      isDirty: true,
      dirtyFields: { name: true, city: true },
      touchedFields: { name: true },
      watched: "Oslox",
    },
  ],
  "typing and erasing leaves it clean": [
    { steps: [type("Zip", "1{Backspace}")] },
    { isDirty: false, dirtyFields: {} },
  ],
  "isValid follows typing and shows no error": [
    { values: short, steps: [type("Name", "b"), type("City", "b"), type("Zip", "1")] },
    { isValid: true, errors: {} },
  ],
  "trigger checks only the field named": [
    { values: short, steps: [call("trigger", "city"), type("Name", "b")] },
    { errors: { city: "City?" } },
  ],
  "trigger checks the fields of a group": [
    { values: short, steps: [call("trigger", "address")] },
    { outcome: false, errors: { "address.zip": "Zip?" } },
  ],
  "trigger checks them all, and focuses the first": [
    { values: short, steps: [call("trigger", undefined, { shouldFocus: true })] },
    { outcome: false, focused: "name" },
  ],
  "a failed submit focuses the first error, which goes once it is mended": [
    { values: short, steps: [submit, type("Name", "b")] },
    { submitCount: 1, errors: { city: "City?", "address.zip": "Zip?" } },
  ],
  "a good submit": [
    { steps: [type("Name", "e"), submit] },
    { isSubmitSuccessful: true, isDirty: true },
  ],
  "the usual reset effect clears the form after a good submit": [
    { resetsOnSuccess: true, steps: [type("Name", "e"), submit] },
    { shown: ["Ann", "Oslo", "0150"], submitCount: 0 },
  ],
  "an error from setError outlasts typing elsewhere": [
    {
      steps: [
        submit,
        call("setError", "city", { type: "taken", message: "Taken" }),
        type("Name", "e"),
      ],
    },
    { errors: { city: "Taken" } },
  ],
  "an error from setError goes when its field is edited": [
    {
      steps: [
        submit,
        call("setError", "city", { message: "Taken" }, { shouldFocus: true }),
        type("City", "e"),
      ],
    },
    { errors: {} },
  ],
  "setError inside onSubmit fails the submit": [
    {
      resetsOnSuccess: true,
      onSubmit: (form) => form.setError("root.server", { message: "Down" }),
      steps: [type("Name", "e"), submit, type("Name", "f")],
    },
    {
      isSubmitSuccessful: false,
      errors: { "root.server": "Down" },
      shown: ["Annef", "Oslo", "0150"],
    },
  ],
  "a root error goes with the next submit": [
    { steps: [call("setError", "root.server", { message: "Down" }), submit] },
    { isSubmitSuccessful: true, errors: {} },
  ],
  "a cleared error stays away while others are typed in": [
    { values: short, steps: [submit, call("clearErrors", "city"), type("Name", "b")] },
    { errors: { "address.zip": "Zip?" } },
  ],
  setFocus: [{ steps: [call("setFocus", "address.zip")] }, { focused: "address.zip" }],
  setValue: [
    {
      steps: [
        call("setValue", "city", "L", {
          shouldDirty: true,
          shouldTouch: true,
          shouldValidate: true,
        }),
      ],
    },
    { shown: ["Ann", "L", "0150"], errors: { city: "City?" } },
  ],
  resetField: [
    { steps: [type("City", "x"), type("Name", "x"), call("resetField", "city")] },
    { shown: ["Annx", "Oslo", "0150"], dirtyFields: { name: true } },
  ],
  "resetField with a new default": [
    { steps: [call("resetField", "city", { defaultValue: "Lund" }), type("City", "x{Backspace}")] },
    { isDirty: false, watched: "Lund" },
  ],
  reset: [
    { values: short, steps: [type("Name", "b"), submit, call("reset")] },
    { shown: ["A", "O", "0"], errors: {}, isSubmitted: false },
  ],
  "reset with values makes them the defaults": [
    { steps: [call("reset", short), type("Name", "b"), call("reset")] },
    { shown: ["A", "O", "0"], defaultValues: short },
  ],
  "reset can keep the edits": [
    {
      steps: [
        type("Name", "e"),
        call("reset", { ...record, city: "Lund" }, { keepDirtyValues: true }),
      ],
    },
    { shown: ["Anne", "Lund", "0150"] },
  ],
  "reset can keep the errors": [
    { values: short, steps: [submit, call("reset", record, { keepErrors: true })] },
    { errors: { name: "Name?", city: "City?", "address.zip": "Zip?" } },
  ],
  "reset inside onSubmit": [
    { onSubmit: (form, value) => form.reset(value), steps: [type("Name", "e"), submit] },
    { isDirty: false, shown: ["Anne", "Oslo", "0150"] },
  ],
  handleSubmit: [
    {
      steps: [type("Name", "e"), (_user, form) => act(() => form.handleSubmit((value) => value)())],
    },
    { outcome: { ...record, name: "Anne" }, submitCount: 1 },
  ],
};

test.for(Object.entries(stories))("as on a plain useForm: %s", async ([, [story, end]]) => {
  const ours = await play(Ours, story);
  expect(ours).toEqual(await play(Plain, story));
  for (const [key, value] of Object.entries(end)) expect(ours.at(-1)[key]).toEqual(value);
});

describe("what a plain form has no twin of", () => {
  const person = object({ name: text, city: text, age: { type: "number" } }, ["name"]);
  const isDirty = ({ current }) => [current.isDirty(), current.form.formState.isDirty];

  test.for([
    ["throws", () => Promise.reject(new Error("Down"))],
    ["gives ok: false", () => ({ ok: false })],
  ])("a submit whose onSubmit %s is not successful", async ([, onSubmit]) => {
    const { ref, submit } = openForm(person, { value: { name: "Ann" }, onSubmit });
    expect(ref.current.form.formState.isSubmitSuccessful).toBe(false);
    await submit();
    expect(ref.current.form.formState).toMatchObject({
      isSubmitSuccessful: false,
      submitCount: 1,
      errors: { root: { server: { type: "server" } } },
    });
  });

  test("setError inside onSubmit is shown, and submit() gives false", async () => {
    const { ref } = openForm(person, {
      value: { name: "Ann" },
      onSubmit() {
        ref.current.form.setError("city", { message: "Unknown" });
        ref.current.form.setError("root.server", { message: "Down" });
      },
    });
    expect(await act(() => ref.current.submit())).toBe(false);
    expect(shownErrors()).toEqual({ city: "Unknown" });
    expect(screen.getByRole("alert")).toHaveTextContent("Down");
    expect(field("City")).toHaveFocus();
  });

  test("reading isValid shows no error in untouched fields", async () => {
    const { ref, user } = openForm(person);
    expect(ref.current.form.formState.isValid).toBe(false);
    await user.type(field("City"), "Oslo");
    await settle();
    expect(shownErrors()).toEqual({});
    await user.type(field("Name"), "A");
    await waitFor(() => expect(ref.current.form.formState.isValid).toBe(true));
    await user.type(field("Age"), "1x");
    await waitFor(() => expect(ref.current.form.formState.isValid).toBe(false));
  });

  test("isDirty() and formState.isDirty give one answer", async () => {
    const { ref, user } = openForm(person);
    expect(isDirty(ref)).toEqual([false, false]);
    await user.type(field("City"), "O");
    expect(isDirty(ref)).toEqual([true, true]);
    await user.clear(field("City"));
    expect(isDirty(ref)).toEqual([false, false]);
    await user.type(field("Age"), "x");
    expect(isDirty(ref)).toEqual([true, true]);
    act(() => ref.current.form.reset({ name: "Bo" }));
    expect(isDirty(ref)).toEqual([false, false]);
    act(() => ref.current.setValue({ name: "Cy" }));
    expect(isDirty(ref)).toEqual([true, true]);
  });

  test.for([["reset"], ["resetField", "age"]])(
    "%s drops text that can't be read",
    async ([method, name]) => {
      const { ref, user, submit } = openForm(person, { value: { name: "Ann" } });
      await user.type(field("Age"), "12x");
      act(() => ref.current.form[method](name));
      expect(field("Age")).toHaveValue("");
      expect(await submit()).toEqual({ name: "Ann" });
    },
  );

  test("reset() after the ref's setValue goes to the loaded record", async () => {
    const { ref, submit } = openForm(person, { value: { id: 1, name: "Ann" } });
    act(() => ref.current.setValue({ name: "Bo", city: "Lund" }));
    act(() => ref.current.form.reset());
    expect(await submit()).toEqual({ id: 1, name: "Ann" });
  });

  test("reset() of a new record still leaves out an object that holds only defaults", async () => {
    const { ref, user, submit } = openForm(
      object({ name: text, more: object({ size: { ...text, default: "M" } }) }),
    );
    await user.type(field("Name"), "Ann");
    act(() => ref.current.form.reset());
    expect(await submit()).toEqual({});
  });

  test("an error from setError moves with its row", async () => {
    const { ref, user } = openForm(
      { fields: [{ name: "l", of: {} }] },
      { value: { l: ["a", "b"] } },
    );
    act(() => ref.current.form.setError("l.0", { message: "Bad" }));
    await user.click(button("Move L 1 down"));
    expect(shownErrors()).toEqual({ "l[1]": "Bad" });
    expect(ref.current.form.getFieldState("l.1").error.message).toBe("Bad");
  });

  test("setFocus opens the field's tab, and can select its text", async () => {
    const sections = [
      { title: "One", fields: ["name"] },
      { title: "Two", fields: ["city"] },
    ];
    const { ref } = openForm(
      { ...person, "x-ui": { layout: { type: "tabs", sections } } },
      { value: { city: "Oslo" } },
    );
    act(() => ref.current.form.setFocus("city", { shouldSelect: true }));
    expect(field("City")).toBeVisible();
    expect(field("City")).toHaveFocus();
    expect([field("City").selectionStart, field("City").selectionEnd]).toEqual([0, 4]);
  });

  test("a child's own register and useController edit the value", async () => {
    function Own() {
      const { field: city } = useController({ name: "city" });
      return (
        <>
          <input aria-label="Note" {...useFormContext().register("note")} />
          <input aria-label="Town" {...city} />
        </>
      );
    }
    const ref = createRef();
    render(
      <SchemaForm schema={person} value={{ name: "Ann", city: "" }} ref={ref}>
        <Own />
      </SchemaForm>,
    );
    await userEvent.type(field("Note"), "hi");
    await userEvent.type(field("Town"), "Oslo");
    expect(field("City")).toHaveValue("Oslo");
    expect(ref.current.getValue()).toEqual({ name: "Ann", city: "Oslo", note: "hi" });
  });
});
