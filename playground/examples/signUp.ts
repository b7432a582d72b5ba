import { sampleRows, type Example } from "./example.js";

const text = `import * as z from "zod";

const password = z
  .string()
  .min(10)
  .regex(/\\d/, "Include a digit")
  .meta({ "x-ui": { widget: "password", span: 6 } });

export default z
  .object({
    company: z.string().trim().min(2),
    // Transforms hold: submit, and look at the payload.
    email: z
      .email()
      .meta({ title: "Work email" })
      .transform((text) => text.toLowerCase()),
    password,
    repeat: password.meta({ title: "Repeat the password" }),
    size: z
      .enum(["1 to 10", "11 to 50", "More than 50"])
      .meta({ title: "Team size" }),
    news: z
      .boolean()
      .default(false)
      .meta({ title: "Send me product news" }),
  })
  // So do refinements.
  .refine((form) => form.password === form.repeat, {
    path: ["repeat"],
    message: "The passwords differ",
  })
  .meta({ title: "Create your account" });
`;

const rows = sampleRows(({ index, company, slug, pick }) => ({
  company,
  email: `team@${slug}.example`,
  password: "sample-only-1",
  repeat: "sample-only-1",
  size: pick(["1 to 10", "11 to 50", "More than 50"]),
  news: index % 3 === 0,
}));

export const signUp: Example = {
  id: "sign-up",
  title: "Sign-up",
  detail: "A refinement and a transform, run in a sandbox",
  format: "zod",
  text,
  samples: { rows: { accounts: rows } },
};
