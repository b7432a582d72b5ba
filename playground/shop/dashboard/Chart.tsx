import { DataTable } from "formtable";
import { lazy, Suspense, useId, type ReactNode } from "react";
import { Boundary } from "../../controls/Boundary.js";
import type { Point } from "./series.js";
import { useFormats } from "./useFormats.js";

const Bars = lazy(() => import("./Bars.js"));

interface ChartProps {
  title: string;
  /** What one bar stands for. */
  subject: string;
  /** Undefined until they have loaded. */
  points: Point[] | undefined;
  isHorizontal?: boolean;
}

/** A bar chart of revenue, with the same figures as a table. */
export function Chart({ title, subject, points, isHorizontal }: ChartProps): ReactNode {
  const { money } = useFormats();
  const id = useId();
  return (
    <section className="shop-card" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <div className="shop-chart">
        {points?.length === 0 && <p>No sales yet</p>}
        {points && points.length > 0 && (
          <Boundary attempt={points}>
            <Suspense>
              <div role="img" aria-label="A bar chart of the table that follows">
                <Bars points={points} isHorizontal={isHorizontal} />
              </div>
            </Suspense>
          </Boundary>
        )}
      </div>
      <details>
        <summary>Show as a table</summary>
        <DataTable
          aria-label={title}
          identifier="key"
          header={[
            { key: "label", value: subject },
            { key: "revenue", value: "Revenue", align: "end" },
          ]}
          loading={!points}
          data={(points ?? []).map((point) => ({ ...point, revenue: money.format(point.value) }))}
        />
      </details>
    </section>
  );
}
