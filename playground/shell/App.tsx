import { Suspense, useLayoutEffect, type ReactNode } from "react";
import { Boundary } from "../controls/Boundary.js";
import { Loading } from "../controls/Empty.js";
import { useSettings } from "../storage/settings.js";
import { Header } from "./Header.js";
import { pageAt } from "./pages.js";
import { useHash } from "./useHash.js";

export function App(): ReactNode {
  const page = pageAt(useHash());
  const { theme } = useSettings();

  useLayoutEffect(() => {
    document.documentElement.dataset.ftTheme = theme;
    document.title = `${page.title} · formtable`;
  }, [theme, page]);

  return (
    <div className="app">
      <Header current={page} />
      <main key={page.path}>
        <Boundary attempt={page}>
          <Suspense fallback={<Loading />}>
            <page.Content />
          </Suspense>
        </Boundary>
      </main>
    </div>
  );
}
