import * as z from "zod/mini";

export type Request =
  | { kind: "load"; source: string }
  | { kind: "validate"; value: unknown; language: string; timezone: string };

const diagnostics = z.array(z.object({ path: z.string(), message: z.string() }));

// Replies come from a place where a stranger's code runs, so their shape is checked.

export const loadReply = z.union([
  z.object({ kind: z.literal("loaded"), json: z.record(z.string(), z.unknown()), diagnostics }),
  z.object({ kind: z.literal("failed"), diagnostics, line: z.optional(z.number()) }),
]);

export const validateReply = z.union([
  z.object({
    issues: z.array(
      z.object({ path: z.array(z.union([z.string(), z.number()])), message: z.string() }),
    ),
  }),
  z.object({ value: z.unknown() }),
]);

export type LoadReply = z.infer<typeof loadReply>;
export type ValidateReply = z.infer<typeof validateReply>;
