import {
  columnFilteringFeature,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFns,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  sortFns,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import type { ReactNode } from "react";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderKeys, perPage } from "../fixtures/orders.ts";
import { Searched } from "../fixtures/Searched.tsx";

const data = makeOrders(Number(params.get("rows")));
const columns = orderKeys.map((accessorKey) => ({ accessorKey }));
const features = tableFeatures({
  columnFilteringFeature,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  filterFns,
  sortFns,
});

function Table({ search }: { search: string }): ReactNode {
  const table = useTable({
    features,
    columns,
    data,
    sortDescFirst: false,
    initialState: { pagination: { pageIndex: 0, pageSize: perPage } },
    state: { globalFilter: search },
  });
  return (
    <table>
      <thead>
        <tr>
          {table.getAllLeafColumns().map((column) => (
            <th key={column.id}>
              <button onClick={column.getToggleSortingHandler()}>{column.id}</button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id}>
            {row.getAllCells().map((cell) => (
              <td key={cell.id}>
                <table.FlexRender cell={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

offer(<Searched>{(search) => <Table search={search} />}</Searched>);
