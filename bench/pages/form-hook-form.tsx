import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod";
import { choices, makeFields, minLength } from "../fixtures/formFields.ts";
import { offer, params } from "../fixtures/offer.ts";

const fields = makeFields(Number(params.get("fields")));

const rules = {
  text: z.string().min(minLength),
  email: z.email(),
  integer: z.int().min(0),
  enum: z.enum(choices),
  boolean: z.boolean(),
};

const schema = z.object(
  Object.fromEntries(fields.map(({ name, kind }) => [name, rules[kind].optional()])),
);
const inputTypes = { text: "text", email: "email", integer: "number", boolean: "checkbox" };
const orAbsent = (text: string): string | undefined => text || undefined;
const asNumber = (text: string): number | undefined => (text === "" ? undefined : Number(text));

function App(): ReactNode {
  const { register, formState } = useForm({ resolver: zodResolver(schema), mode: "onChange" });
  return (
    <form>
      {fields.map(({ name, label, kind }) => {
        const props = register(name, { setValueAs: kind === "integer" ? asNumber : orAbsent });
        return (
          <div key={name}>
            <label htmlFor={name}>{label}</label>
            {kind === "enum" ? (
              <select id={name} {...props}>
                {["", ...choices].map((choice) => (
                  <option key={choice}>{choice}</option>
                ))}
              </select>
            ) : (
              <input id={name} type={inputTypes[kind]} {...props} />
            )}
            {formState.errors[name] && <p>{formState.errors[name].message}</p>}
          </div>
        );
      })}
    </form>
  );
}

offer(<App />);
