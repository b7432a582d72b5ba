import { useEffect, useState } from "react";

export type Loader<Row> = (
  signal: AbortSignal,
  onProgress: (share: number) => void,
) => Promise<Row[]>;

interface Rows<Row> {
  rows: Row[] | undefined;
  progress: number;
  hasFailed: boolean;
  retry: () => void;
}

/** Loads a page's rows when it opens, and lets go of them when it closes. */
export function useRows<Row>(load: Loader<Row>): Rows<Row> {
  const [rows, setRows] = useState<Row[]>();
  const [progress, setProgress] = useState(0);
  const [hasFailed, setFailed] = useState(false);

  useEffect(() => {
    if (hasFailed) return undefined;
    const loading = new AbortController();
    load(loading.signal, setProgress).then(setRows, () => {
      if (!loading.signal.aborted) setFailed(true);
    });
    return () => loading.abort();
  }, [load, hasFailed]);

  return { rows, progress, hasFailed, retry: () => setFailed(false) };
}
