import { compile, toJsonSchema, type Model } from "formtable/schema";
import { languageOf } from "../../shell/languages.js";
import { diagnosticsOf } from "../../sources/problems.js";
import { messageOf } from "../../sources/values.js";
import type { LoadReply, Request, ValidateReply } from "../protocol.js";
import { evaluate, lineOf } from "./evaluate.js";

let model: Model | undefined;

function load(source: string): LoadReply {
  try {
    model = compile(evaluate(source));
    return { kind: "loaded", json: toJsonSchema(model), diagnostics: [...model.diagnostics] };
  } catch (error) {
    return { kind: "failed", diagnostics: [...diagnosticsOf(error)], line: lineOf(error) };
  }
}

async function validate(value: unknown, tag: string, timezone: string): Promise<ValidateReply> {
  if (!model) throw new Error("The source gave no schema when it was run again.");
  const language = languageOf(tag);
  const { default: messages } = await language.load();
  const errors = await model.validate(value, { locale: language.locale, timezone, messages });
  if (errors.length > 0) {
    return { issues: errors.map(({ path, message }) => ({ path: [...path], message })) };
  }
  const result = await model["~standard"].validate(value);
  return { value: result.issues ? value : result.value };
}

/** A request of null only asks whether the worker has started. */
async function answer({ data, ports: [reply] }: MessageEvent<Request | null>): Promise<void> {
  try {
    if (data === null) reply?.postMessage(null);
    else if (data.kind === "load") reply?.postMessage(load(data.source));
    else reply?.postMessage(await validate(data.value, data.language, data.timezone));
  } catch (error) {
    reply?.postMessage({
      issues: [{ path: [], message: `The schema threw: ${messageOf(error)}` }],
    });
  }
}

addEventListener("message", ({ ports: [calls] }) => {
  if (calls) calls.onmessage = answer;
});
