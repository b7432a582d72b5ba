import { screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";

export const headings = () =>
  [...document.querySelectorAll("th")].map((cell) => cell.ariaLabel ?? cell.textContent);

/** The texts under a heading, from top to bottom. */
export function columnTexts(heading: string) {
  const position = headings().indexOf(heading);
  if (position === -1) throw new Error(`No column is headed "${heading}".`);
  const rows = document.querySelectorAll<HTMLTableRowElement>("tbody tr[aria-rowindex]");
  return [...rows].map((row) => row.cells[position]?.textContent);
}

export const press = async (name: string | RegExp) =>
  userEvent.click(await screen.findByRole("button", { name }));
