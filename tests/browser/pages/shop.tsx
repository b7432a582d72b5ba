import { useSyncExternalStore } from "react";
import { Shop } from "../../../playground/shop/Shop.tsx";

function watchHash(listener: () => void) {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

/** A host with hash routes of its own, one of which is the shop. */
export default function Page() {
  const hash = useSyncExternalStore(watchHash, () => window.location.hash);
  return (
    <main>
      <p>
        <a className="ft-link" href="#/about">
          About
        </a>
      </p>
      {hash.startsWith("#/shop") ? <Shop basePath="/shop" /> : <h1>About this page</h1>}
    </main>
  );
}
