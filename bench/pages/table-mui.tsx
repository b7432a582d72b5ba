import { DataGrid, type GridColDef } from "@mui/x-data-grid";
import { useMemo, type ReactNode } from "react";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderKeys, perPage } from "../fixtures/orders.ts";
import { Searched } from "../fixtures/Searched.tsx";

const orders = makeOrders(Number(params.get("rows")));
const columns = orderKeys.map((field): GridColDef => {
  return { field, width: 180, type: typeof orders[0]?.[field] === "number" ? "number" : "string" };
});
const initialState = { pagination: { paginationModel: { pageSize: perPage } } };

function Table({ search }: { search: string }): ReactNode {
  const filterModel = useMemo(
    () => ({ items: [], quickFilterValues: search ? [search] : [] }),
    [search],
  );
  return (
    <DataGrid
      rows={orders}
      columns={columns}
      initialState={initialState}
      filterModel={filterModel}
      autoHeight
    />
  );
}

offer(<Searched>{(search) => <Table search={search} />}</Searched>);
