import {
  ClientSideRowModelModule,
  ModuleRegistry,
  PaginationModule,
  QuickFilterModule,
} from "ag-grid-community";
import { AgGridReact } from "ag-grid-react";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderKeys, perPage } from "../fixtures/orders.ts";
import { Searched } from "../fixtures/Searched.tsx";

ModuleRegistry.registerModules([ClientSideRowModelModule, PaginationModule, QuickFilterModule]);

const orders = makeOrders(Number(params.get("rows")));
const columns = orderKeys.map((field) => ({ field, width: 180 }));

offer(
  <Searched>
    {(search) => (
      <AgGridReact
        rowData={orders}
        columnDefs={columns}
        domLayout="autoHeight"
        animateRows={false}
        pagination
        paginationPageSize={perPage}
        quickFilterText={search}
      />
    )}
  </Searched>,
);
