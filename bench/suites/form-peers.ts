import { expectControls, typeKeys } from "../fixtures/formWork.ts";
import { mount } from "../runner/actions.ts";
import type { Suite } from "../runner/suite.ts";

const fields = 1000;
const params = { fields: String(fields) };

export const suite: Suite = {
  title: "Form: 1,000 flat fields, validated on each key",
  contestants: [
    { name: "formtable", page: "form-formtable", params },
    { name: "RJSF", page: "form-rjsf", params },
    { name: "JSON Forms", page: "form-jsonforms", params },
    { name: "Formily", page: "form-formily", params },
    { name: "react-hook-form, by hand", page: "form-hook-form", params },
  ],
  works: [
    { name: "Mount", unit: "ms", reach: 0.55 },
    { name: "Keystroke", unit: "ms", reach: 0.45 },
    { name: "First key", unit: "ms" },
  ],
  async sample(probe) {
    await probe.time("Mount", () => mount(probe.page));
    await expectControls(probe.page, fields);
    await typeKeys(probe);
  },
};
