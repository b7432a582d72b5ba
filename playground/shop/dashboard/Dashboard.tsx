import { AdminLink, useAggregate, useRecords } from "formtable/admin";
import type { AggregateGroup } from "formtable/data";
import type { ReactNode } from "react";
import { Button } from "../../controls/Button.js";
import { lowStock, orders, products, salesByMonth, toShip, unpaid } from "../resources.js";
import { viewPath } from "../viewPath.js";
import { Chart } from "./Chart.js";
import { bestSellers, revenueByMonth } from "./series.js";
import { useFormats } from "./useFormats.js";

interface FigureProps {
  label: string;
  /** The list behind the figure. */
  to: string;
  /** Undefined until it has loaded. */
  value: string | undefined;
}

function Figure({ label, to, value }: FigureProps): ReactNode {
  return (
    <AdminLink className="shop-card shop-figure" to={to}>
      <span>{label}</span> <strong>{value ?? "–"}</strong>
    </AdminLink>
  );
}

const totals = { total: "sum" } as const;
const { filters: sold, groupBy: byMonth } = salesByMonth.query;

/** The home page: four figures that lead to their lists, and two charts. */
export function Dashboard(): ReactNode {
  const { locale, count, wholeMoney } = useFormats();
  const months = useAggregate({
    resource: "orders",
    query: { filters: sold, groupBy: byMonth, totals },
  });
  const owed = useAggregate({ resource: "orders", query: { ...unpaid.query, totals } });
  const waiting = useAggregate({ resource: "orders", query: { filters: toShip.query.filters } });
  const scarce = useAggregate({ resource: "products", query: { filters: lowStock.query.filters } });
  const sales = useRecords<typeof orders>({ resource: "orders", query: { filters: sold } });
  const catalogue = useRecords<typeof products>({ resource: "products" });

  const failed = [months, owed, waiting, scarce, sales, catalogue].filter(({ error }) => error);
  if (failed.length > 0) {
    return (
      <div className="shop-guide">
        <p role="alert">The figures could not be read. {failed[0]?.error?.message}</p>
        <Button onClick={() => failed.forEach(({ refetch }) => refetch())}>Try again</Button>
      </div>
    );
  }

  const sumOf = (groups: AggregateGroup[] | undefined): string | undefined =>
    groups && wholeMoney.format(groups.reduce((sum, group) => sum + (group.totals.total ?? 0), 0));
  const countOf = (groups: AggregateGroup[] | undefined): string | undefined =>
    groups && count.format(groups[0]?.count ?? 0);
  const hasRows = !sales.isLoading && !catalogue.isLoading;

  return (
    <>
      <div className="shop-figures">
        <Figure
          label="Revenue"
          to={viewPath("orders", salesByMonth)}
          value={sumOf(months.groups)}
        />
        <Figure label="Unpaid" to={viewPath("orders", unpaid)} value={sumOf(owed.groups)} />
        <Figure
          label="Orders to ship"
          to={viewPath("orders", toShip)}
          value={countOf(waiting.groups)}
        />
        <Figure
          label="Low on stock"
          to={viewPath("products", lowStock)}
          value={countOf(scarce.groups)}
        />
      </div>
      <div className="shop-charts">
        <Chart
          title="Revenue by month"
          subject="Month"
          points={months.groups && revenueByMonth(months.groups, locale)}
        />
        <Chart
          title="Best sellers"
          subject="Product"
          isHorizontal
          points={hasRows ? bestSellers(sales.rows, catalogue.rows) : undefined}
        />
      </div>
    </>
  );
}
