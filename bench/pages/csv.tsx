import { fromCsv, toCsv } from "formtable/data";
import { useState, type ReactNode } from "react";
import { offer, params } from "../fixtures/offer.ts";
import { makeOrders, orderSchema } from "../fixtures/orders.ts";

const orders = makeOrders(Number(params.get("rows")));
let file = new Blob();
let imported: unknown[] = [];
let longestWait = 0;
const sharesShown = new Set<number | undefined>();

function exportOrders(): void {
  file = new Blob([toCsv(orderSchema, orders)]);
  document.title = "Export";
}

/** Notes what each frame shows and how late it comes, until the returned function is called. */
function watchFrames(): () => void {
  let last = performance.now();
  let request = requestAnimationFrame(function onFrame() {
    longestWait = Math.max(longestWait, performance.now() - last);
    last = performance.now();
    sharesShown.add(document.querySelector("progress")?.value);
    request = requestAnimationFrame(onFrame);
  });
  return () => {
    longestWait = Math.max(longestWait, performance.now() - last);
    cancelAnimationFrame(request);
  };
}

async function importOrders(onProgress: (share: number) => void): Promise<void> {
  const stop = watchFrames();
  imported = (await fromCsv(orderSchema, file, { onProgress })).rows;
  stop();
  document.title = "Import";
}

function verdict(): string {
  const isSame = JSON.stringify(imported) === JSON.stringify(orders);
  return JSON.stringify({ isSame, longestWait, frames: sharesShown.size });
}

function Csv(): ReactNode {
  const [share, setShare] = useState(0);
  const [result, setResult] = useState<string>();
  return (
    <>
      <button name="Export" onClick={exportOrders}>
        Export
      </button>
      <button name="Import" onClick={() => void importOrders(setShare)}>
        Import
      </button>
      <button name="Check" onClick={() => setResult(verdict())}>
        Check
      </button>
      <progress value={share} />
      {result && <output>{result}</output>}
    </>
  );
}

offer(<Csv />);
