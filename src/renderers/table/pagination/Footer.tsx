"use client";

import type { ReactNode } from "react";
import { Pagination } from "../../../ui/pagination/Pagination.js";
import type { TileOptions } from "../../../ui/pagination/tileOptions.js";
import type { TableModel } from "../instance/useTableInstance.js";
import { RecordCount } from "./RecordCount.js";

interface FooterProps<Row extends object> {
  model: TableModel<Row>;
  locale: string;
  tileOptions: TileOptions | undefined;
}

const usualSizes = [10, 25, 50, 100];

export function Footer<Row extends object>(footerProps: FooterProps<Row>): ReactNode {
  const { model, locale, tileOptions } = footerProps;
  const { table, source, withCause } = model;
  const { props } = source;
  const total = (props.loading || props.error) && !source.total ? undefined : source.total;
  if (source.pageCount === undefined) return props.virtual && <RecordCount records={total} />;

  const { pageIndex, pageSize } = table.state.pagination;
  const sizes = new Set(props.perPageOptions ?? usualSizes).add(pageSize);
  return (
    <Pagination
      {...tileOptions}
      page={pageIndex + 1}
      pageCount={table.getPageCount()}
      perPage={pageSize}
      perPageOptions={[...sizes].sort((a, b) => a - b)}
      total={source.grouping?.length ?? total}
      locale={locale}
      onPageChange={(page, event) => withCause({ event }, () => table.setPageIndex(page - 1))}
      onPerPageChange={(size, event) =>
        withCause({ event }, () => table.setPagination({ pageIndex: 0, pageSize: size }))
      }
    />
  );
}
