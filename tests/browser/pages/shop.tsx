import { useSyncExternalStore } from "react";
import { auth } from "../../../playground/shop/auth.ts";
import { Shop } from "../../../playground/shop/Shop.tsx";

auth.signIn({ account: "owner" });

function watchHash(listener: () => void) {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

/** A host with hash routes of its own, one of which is the shop, with its owner signed in. */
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
