import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaAdmin, type SchemaAdminProps } from "formtable/admin";

export const user = userEvent.setup();

export const click = async (role: string, name: string | RegExp) =>
  user.click(await screen.findByRole(role, { name }));

export const heading = (name: string | RegExp) => screen.findByRole("heading", { level: 1, name });

export async function fill(label: RegExp, text: string) {
  const input = await screen.findByLabelText(label, { selector: "input" });
  await user.clear(input);
  if (text !== "") await user.type(input, text);
}

export function openAdmin(path: string, props: SchemaAdminProps) {
  window.history.replaceState(null, "", `#${path}`);
  const view = render(<SchemaAdmin {...props} />);
  return {
    ...view,
    change: (next: Partial<SchemaAdminProps>) =>
      view.rerender(<SchemaAdmin {...props} {...next} />),
  };
}
