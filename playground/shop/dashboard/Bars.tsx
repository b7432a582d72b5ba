import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, LabelList, Tooltip, XAxis, YAxis } from "recharts";
import type { Point } from "./series.js";
import { useFormats } from "./useFormats.js";

export interface BarsProps {
  points: Point[];
  /** The bars lie on their sides, which leaves room for long labels. */
  isHorizontal?: boolean;
}

const text = { fill: "var(--ft-color-text-muted)", fontSize: 12 };
const axis = { axisLine: false, tickLine: false, tick: text };
/** In pixels, for the figure at the end of a bar that lies on its side. */
const figureRoom = 56;

const longestLabel = 26;

function shorten(label: string): string {
  return label.length > longestLabel ? `${label.slice(0, longestLabel - 1)}…` : label;
}

export default function Bars({ points, isHorizontal = false }: BarsProps): ReactNode {
  const { isRtl, money, wholeMoney } = useFormats();
  const labels = { ...axis, type: "category", dataKey: "label", tickFormatter: shorten } as const;
  const format = (value: unknown): string => wholeMoney.format(Number(value));
  const values = { ...axis, type: "number", tickFormatter: format } as const;
  return (
    <BarChart
      responsive
      width="100%"
      height="100%"
      data={points}
      layout={isHorizontal ? "vertical" : "horizontal"}
      // The table under the chart is what a keyboard and a screen reader use.
      accessibilityLayer={false}
    >
      {!isHorizontal && <CartesianGrid vertical={false} stroke="var(--ft-color-border)" />}
      {isHorizontal ? (
        <XAxis
          type="number"
          hide
          reversed={isRtl}
          domain={[0, "dataMax"]}
          padding={{ [isRtl ? "left" : "right"]: figureRoom }}
        />
      ) : (
        <XAxis {...labels} reversed={isRtl} minTickGap={16} />
      )}
      <YAxis
        {...(isHorizontal ? labels : values)}
        orientation={isRtl ? "right" : "left"}
        width="auto"
      />
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: "var(--ft-color-surface-hover)", stroke: "none" }}
        content={({ label, payload: [bar] }) =>
          bar && (
            <div className="shop-tooltip">
              <div>{label}</div>
              <strong>{money.format(Number(bar.value))}</strong>
            </div>
          )
        }
      />
      <Bar
        dataKey="value"
        fill="var(--ft-color-accent)"
        radius={2}
        maxBarSize={isHorizontal ? 16 : 28}
        isAnimationActive={false}
      >
        {isHorizontal && <LabelList {...text} position="right" formatter={format} />}
      </Bar>
    </BarChart>
  );
}
