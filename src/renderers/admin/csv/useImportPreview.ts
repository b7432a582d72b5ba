"use client";

import { skipToken, useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { nameToPath } from "../../../base/path.js";
import { CsvError } from "../../../data/csv/CsvError.js";
import type { FileFormat } from "../../../data/csv/format.js";
import type { CsvOptionName, FromCsvOptions } from "../../../data/csv/options.js";
import { readCsvHeaders, type CsvHeaders } from "../../../data/csv/readCsvHeaders.js";
import { toProviderError } from "../../../data/providers/errors.js";
import { explainFailure } from "../parts/describeFailure.js";
import type { Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { useAdmin } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { previewImport, type Preview } from "./preview.js";
import { importKeys, type ImportKey } from "./matchExisting.js";

/** What the user has said about how a file is written. */
export type ImportSettings = Pick<
  FromCsvOptions,
  | "columns"
  | "dateOrder"
  | "decimal"
  | "firstYear"
  | "encoding"
  | "delimiter"
  | "sheet"
  | "headerRow"
  | "keepTotals"
>;

export interface ImportPreview {
  /** The file's columns, each with the field that it goes to by now. */
  top: CsvHeaders | undefined;
  /** The columns by which rows could be matched to records, and the one that they are. */
  keys: ImportKey[];
  key: ImportKey | undefined;
  preview: Preview | undefined;
  /** The share of the file that has been read, from 0 to 1. */
  share: number;
  /** Why there is no preview. */
  error: string | undefined;
  /** How the file was last read. It stays while the file is read again. */
  format: FileFormat | undefined;
  /** The settings that would resolve some of the errors. */
  unsettled: CsvOptionName[];
  /** Missing where the error lies in the file, and so would come again. */
  retry: (() => void) | undefined;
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
  keyPosition: number | undefined,
): ImportPreview {
  const { client } = useAdmin();
  const binding = useBinding();
  const options = useValidateOptions();
  const id = useId();
  const [share, setShare] = useState(0);
  const { encoding, delimiter, sheet, headerRow } = settings;
  const layout = { encoding, delimiter, sheet, headerRow };

  const head = useQuery(
    {
      ...once,
      queryKey: ["import", id, "top", layout],
      queryFn: ({ signal }) => readTop(resource, file, { ...options, ...layout, signal }),
    },
    client,
  );
  const top = head.data && { ...head.data, columns: [...(settings.columns ?? head.data.columns)] };
  const chosen = { ...settings, columns: top?.columns };
  const keys = top ? importKeys(resource, top) : [];
  const key = keys.find(({ position }) => position === keyPosition);
  const body = useQuery(
    {
      ...once,
      queryKey: ["import", id, "rows", chosen, key?.position],
      queryFn: top
        ? ({ signal }) =>
            previewImport(
              binding,
              resource,
              file,
              {
                ...options,
                ...chosen,
                signal,
                onProgress: setShare,
              },
              key,
            )
        : skipToken,
    },
    client,
  );

  const [format, setFormat] = useState<FileFormat>();
  const latest = body.data && !body.data.fileError ? body.data.format : head.data?.format;
  if (latest && latest !== format) setFormat(latest);

  const error = head.error ?? body.error;
  const failure =
    error instanceof CsvError
      ? error.message
      : error && explainFailure(toProviderError(error), binding.messages);
  const option = error instanceof CsvError ? error.option : undefined;
  const retry = (): void => void (head.error ? head.refetch() : body.refetch());
  return {
    top,
    keys,
    key,
    format,
    share,
    preview: body.data,
    error: failure ?? body.data?.fileError,
    unsettled: option ? [option] : (body.data?.unsettled ?? []),
    retry: error && !(error instanceof CsvError) ? retry : undefined,
  };
}
