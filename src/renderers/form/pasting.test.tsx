import { screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { field, openForm } from "../../../tests/support/openForm.js";

async function paste(settings, text) {
  const form = openForm({ fields: [{ name: "it", ...settings }] });
  await form.user.click(field("It"));
  await form.user.paste(text);
  return form;
}

const [url, email] = [{ type: "url" }, { type: "email" }];

test.for([
  [url, "https://a.example/x ", "https://a.example/x"],
  [url, "https://a.example/köln", "https://a.example/k%C3%B6ln"],
  [url, "https://köln.example", "https://xn--kln-sna.example"],
  [url, "https://a.example/?a[]=1&b=%20", "https://a.example/?a%5B%5D=1&b=%20"],
  [url, "example.com", "https://example.com"],
  [url, "urn:isbn:0451450523", "urn:isbn:0451450523"],
  [email, "a@b.example\u00a0", "a@b.example"],
  [email, "a＠b.example", "a@b.example"],
  [email, "Ann <a@b.example>", "a@b.example"],
  [{ type: "number", qualifierEnd: "kg" }, "12.5 kg", 12.5],
  [{ type: "integer", qualifierStart: "No." }, "No. 12", 12],
  [{ type: "money", currency: "JPY" }, "1200円", 1200],
  [{ type: "money", currency: "USD" }, "-$5", -5],
])("a field %j reads a pasted %j as %j, and shows that", async ([settings, text, it]) => {
  const { submit } = await paste(settings, text);
  expect(await submit()).toEqual({ it });
  if (typeof it === "string") expect(field("It")).toHaveValue(it);
});

test.for([
  [url, "see https://a.example", "a full address"],
  [email, "Ann <a@b.example>, Bo <c@d.example>", "email address"],
  [{ type: "number", qualifierEnd: "kg" }, "12 g", "not a number"],
  [{ type: "money", currency: "JPY" }, "$12", "not a number"],
  [{ type: "phone" }, "+1 650 253 0000 ext. 12", "Leave out the extension"],
])("a field %j refuses %j, and says why", async ([settings, text, cause]) => {
  const { submit } = await paste(settings, text);
  expect(await submit()).toBeUndefined();
  await vi.waitFor(() => expect(screen.getByRole("alert")).toHaveTextContent(cause), 10_000);
});
