import { Suspense, useDeferredValue, useState, type ReactNode } from "react";
import { Boundary } from "../controls/Boundary.js";
import { Button } from "../controls/Button.js";
import { Loading } from "../controls/Empty.js";
import { useHash } from "../shell/useHash.js";
import { placeAt } from "./address.js";
import { Article } from "./Article.js";
import { Contents } from "./Contents.js";
import { Search } from "./Search.js";
import "./manual.css";
import "./prose.css";

export function Manual(): ReactNode {
  // The page on screen stays until the next one has been downloaded.
  const hash = useDeferredValue(useHash());
  const { id } = placeAt(hash);
  // On a narrow screen the contents take the page's place.
  const [openAt, setOpenAt] = useState<string>();
  if (openAt !== undefined && openAt !== hash) setOpenAt(undefined);
  const isOpen = openAt === hash;

  return (
    <div className="manual" data-contents={isOpen || undefined}>
      <div className="manual-bar">
        <Search />
        <Button
          icon="chevron"
          aria-expanded={isOpen}
          onClick={() => setOpenAt(isOpen ? undefined : hash)}
        >
          Contents
        </Button>
      </div>
      <Contents current={id} onPickCurrent={() => setOpenAt(undefined)} />
      <Boundary attempt={id}>
        <Suspense fallback={<Loading />}>
          <Article hash={hash} />
        </Suspense>
      </Boundary>
    </div>
  );
}
