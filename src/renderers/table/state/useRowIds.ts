"use client";

import { useMemo } from "react";
import { checkRowIds, idReader, type Identifier, type RowId } from "../rowIds.js";

export function useRowIds<Row>(
  data: readonly Row[],
  identifier: Identifier<Row>,
): (row: Row) => RowId {
  return useMemo(() => {
    checkRowIds(data, identifier);
    return idReader(identifier);
  }, [data, identifier]);
}
