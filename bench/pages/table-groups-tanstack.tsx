import {
  aggregationFn_sum,
  columnGroupingFeature,
  createGroupedRowModel,
  createPaginatedRowModel,
  rowAggregationFeature,
  rowPaginationFeature,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import type { ReactNode } from "react";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderKeys, perPage } from "../fixtures/orders.ts";

const data = makeOrders(Number(params.get("rows")));
const columns = orderKeys.map((accessorKey) =>
  accessorKey === "amount" ? { accessorKey, aggregationFn: aggregationFn_sum } : { accessorKey },
);
const features = tableFeatures({
  columnGroupingFeature,
  rowAggregationFeature,
  rowPaginationFeature,
  groupedRowModel: createGroupedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
});

function Table(): ReactNode {
  const table = useTable({
    features,
    columns,
    data,
    initialState: { pagination: { pageIndex: 0, pageSize: perPage } },
  });
  return (
    <>
      <button onClick={() => table.setGrouping(["city"])}>City</button>
      <table>
        <tbody>
          {table.getRowModel().rows.map((row) =>
            row.getIsGrouped() ? (
              <tr key={row.id} className="group">
                <td>{row.getValue<string>("city")}</td>
                <td>{row.subRows.length}</td>
                <td>{row.getValue<number>("amount").toFixed(2)}</td>
              </tr>
            ) : (
              <tr key={row.id}>
                {row.getAllCells().map((cell) => (
                  <td key={cell.id}>
                    <table.FlexRender cell={cell} />
                  </td>
                ))}
              </tr>
            ),
          )}
        </tbody>
      </table>
    </>
  );
}

offer(<Table />);
