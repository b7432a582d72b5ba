import { everyRow, providerFor } from "../preview/samples.js";
import { saveData, type DataFile } from "../storage/work.js";

/** A bulk edit is stored this often, in milliseconds, rather than once for each row. */
const pause = 1000;

/** Stores a file's rows now, and again as they are edited. Gives the function that ends this. */
export function keepRows(data: DataFile): () => void {
  const provider = providerFor({ rows: { records: data.rows } });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stored: number | undefined;

  function store(): void {
    clearTimeout(timer);
    timer = undefined;
    if (stored === provider.writes.get()) return;
    stored = provider.writes.get();
    timer = setTimeout(store, pause);
    void provider
      .list("records", everyRow, { identifier: data.identifier })
      .then(({ rows }) => saveData({ ...data, rows: [...rows] }));
  }

  store();
  addEventListener("pagehide", store);
  const unsubscribe = provider.writes.subscribe(() => {
    if (timer === undefined) store();
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
    removeEventListener("pagehide", store);
  };
}
