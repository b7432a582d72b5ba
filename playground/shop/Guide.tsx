import { AdminLink, useConfirm, useNotify, useRefresh } from "formtable/admin";
import type { ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { database } from "./provider.js";
import { lowStock, toShip } from "./resources.js";
import { viewPath } from "./viewPath.js";

const tips = [
  {
    title: "Ship some orders",
    to: viewPath("orders", toShip),
    text: "Tick them, and choose Mark as shipped from Actions. The dashboard follows.",
  },
  {
    title: "Save a view",
    to: "/orders",
    text: "Filter, group or hide a column, and save the result from Views.",
  },
  {
    title: "Take an order from a new customer",
    to: "/orders/new",
    text: "The button beside Customer creates one without leaving the form.",
  },
  {
    title: "Correct the stock",
    to: viewPath("products", lowStock),
    text: "Double-click a number to edit it in the list.",
  },
  {
    title: "Update from a spreadsheet",
    to: "/products",
    text: "Export a few ticked products, change the file, and import it to update those with the same SKU.",
  },
  {
    title: "Lose your session",
    to: "/customers/1/edit",
    text: "Change something, sign out in another tab, and save here. Nothing that you typed is lost.",
  },
];

/** A page of the app's own: what there is to try, and the way back to the sample data. */
export function Guide(): ReactNode {
  const confirm = useConfirm();
  const notify = useNotify();
  const refresh = useRefresh();

  async function reset(): Promise<void> {
    const hasAgreed = await confirm({
      title: "Reset the sample data?",
      message: "Every order, customer and product that you added or changed will be lost.",
      confirmLabel: "Reset",
      isDanger: true,
    });
    if (!hasAgreed) return;
    try {
      await database.reset();
      await refresh();
      notify("The sample data is back");
    } catch (error) {
      notify("The data was not reset", { error });
    }
  }

  return (
    <div className="shop-guide" lang="en">
      <ul>
        {tips.map(({ title, to, text }) => (
          <li key={title}>
            <AdminLink to={to}>{title}</AdminLink>
            <p>
              <bdi>{text}</bdi>
            </p>
          </li>
        ))}
      </ul>
      <p>
        <bdi>The data is invented, and stays in this browser.</bdi>
      </p>
      <Button onClick={() => void reset()}>Reset sample data</Button>
    </div>
  );
}
