import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema } from "formtable/schema";
import { messageOf } from "../sources/values.js";
import { browserTimezone, getSettings } from "../storage/settings.js";
import type { Session } from "./Session.js";

/** Stands in for a schema in the sandbox, which does the validating: refinements, transforms and all. */
export function remoteSchema(
  session: Session,
  json: JsonSchema,
): StandardSchemaV1 & StandardJSONSchemaV1 {
  const shape = (): Record<string, unknown> => structuredClone(json);
  return {
    "~standard": {
      version: 1,
      vendor: "sandbox",
      jsonSchema: { input: shape, output: shape },
      async validate(value) {
        const { language, timezone = browserTimezone } = getSettings();
        try {
          return await session.validate({ kind: "validate", value, language, timezone });
        } catch (error) {
          return { issues: [{ message: messageOf(error) }] };
        }
      },
    },
  };
}
