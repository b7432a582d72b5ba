"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { nameToPath } from "../../../base/path.js";
import { CsvError } from "../../../data/csv/CsvError.js";
import type { FromCsvOptions } from "../../../data/csv/fromCsv.js";
import { readCsvHeaders, type CsvHeaders } from "../../../data/csv/readCsvHeaders.js";
import { toProviderError } from "../../../data/providers/errors.js";
import { explainFailure } from "../parts/describeFailure.js";
import type { Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { useAdmin } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { previewImport, type Preview } from "./preview.js";

/** What the user has said about how a file is written. */
export type ImportSettings = Pick<
  FromCsvOptions,
  "columns" | "dateOrder" | "decimal" | "firstYear" | "encoding"
>;

export interface ImportPreview {
  /** The file's columns, each with the field that it goes to by now. */
  top: CsvHeaders | undefined;
  preview: Preview | undefined;
  /** The share of the file that has been read, from 0 to 1. */
  share: number;
  /** Why there is no preview. */
  error: string | undefined;
  needsEncoding: boolean;
  retry: () => void;
}

/** A file's columns, less those that would go to fields that the provider fills in. */
async function readTop(resource: Bound, file: Blob, options: FromCsvOptions): Promise<CsvHeaders> {
  const { form, omitted } = resource.createModel();
  const top = await readCsvHeaders(form, file, options);
  const isOpen = (name: string): boolean => omitted.every(({ key }) => key !== nameToPath(name)[0]);
  return {
    ...top,
    fields: top.fields.filter(({ name }) => isOpen(name)),
    columns: top.columns.map((name) => (name !== null && isOpen(name) ? name : null)),
  };
}

const once = { staleTime: "static", gcTime: 0 } as const;

/** Reads one file, and again whenever the settings change. */
export function useImportPreview(
  resource: Bound,
  file: Blob,
  settings: ImportSettings,
): ImportPreview {
  const { client } = useAdmin();
  const binding = useBinding();
  const options = useValidateOptions();
  const id = useId();
  const [share, setShare] = useState(0);
  const { encoding } = settings;

  const head = useQuery(
    {
      ...once,
      queryKey: ["import", id, "top", encoding],
      queryFn: () => readTop(resource, file, { ...options, encoding }),
    },
    client,
  );
  const top = head.data && { ...head.data, columns: [...(settings.columns ?? head.data.columns)] };
  const chosen = { ...settings, columns: top?.columns };
  const body = useQuery(
    {
      ...once,
      queryKey: ["import", id, "rows", chosen],
      queryFn: top
        ? ({ signal }) =>
            previewImport(binding, resource, file, {
              ...options,
              ...chosen,
              signal,
              onProgress: setShare,
            })
        : skipToken,
    },
    client,
  );

  const error = head.error ?? body.error;
  const failure =
    error instanceof CsvError
      ? error.message
      : error && explainFailure(toProviderError(error), binding.messages);
  return {
    top,
    share,
    preview: body.data,
    error: failure ?? body.data?.fileError,
    needsEncoding: error instanceof CsvError && error.option === "encoding",
    retry: () => void (head.error ? head.refetch() : body.refetch()),
  };
}
