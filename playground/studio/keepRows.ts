import { everyRow, providerFor, samplesOfFile } from "../preview/samples.js";
import { listsOf, saveData, type DataFile } from "../storage/work.js";

/** A bulk edit is stored this often, in milliseconds, rather than once for each row. */
const pause = 1000;

/** Stores a file's rows now, and again as they are edited. Gives the function that ends this. */
export function keepRows(data: DataFile): () => void {
  const provider = providerFor(samplesOfFile(data));
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stored: number | undefined;

  async function save(): Promise<void> {
    const lists = await Promise.all(
      listsOf(data).map(async ({ name, identifier }) => {
        const { rows } = await provider.list(name, everyRow, { identifier });
        return { name, identifier, rows: [...rows] };
      }),
    );
    saveData(data.lists ? { ...data, lists } : { ...data, rows: lists[0]?.rows ?? [] });
  }

  function store(): void {
    clearTimeout(timer);
    timer = undefined;
    if (stored === provider.writes.get()) return;
    stored = provider.writes.get();
    timer = setTimeout(store, pause);
    void save();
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
