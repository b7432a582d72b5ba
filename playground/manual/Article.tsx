import { use, useEffect, useMemo, useRef, type ReactNode } from "react";
import { chapters, pages } from "virtual:manual";
import { Empty } from "../controls/Empty.js";
import { manualHash, placeAt } from "./address.js";
import type { Content } from "./content.js";
import { draw } from "./draw.js";
import { useScrollPlace } from "./useScrollPlace.js";

const readingOrder = chapters.flatMap(({ entries }) =>
  entries.flatMap((one) => [one, ...one.below]),
);

const downloads = new Map<string, Promise<Content[] | undefined>>();

function download(id: string): Promise<Content[] | undefined> {
  const started =
    downloads.get(id) ?? Promise.resolve(pages.get(id)?.()).then((page) => page?.default);
  downloads.set(id, started);
  return started;
}

function Outline({ id, content }: { id: string; content: Content[] }): ReactNode {
  const headings = content.filter((part) => typeof part !== "string" && part.kind === "heading");
  const listed = headings.filter(({ depth }) => depth === 2 || depth === 3);
  if (listed.length < 2) return null;
  return (
    <nav className="manual-outline manual-links" aria-label="On this page">
      <p aria-hidden>On this page</p>
      <ul>
        {listed.map(({ anchor, depth, text }) => (
          <li key={anchor} data-depth={depth}>
            <a href={manualHash(id, anchor)}>{text}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function Neighbours({ index }: { index: number }): ReactNode {
  const neighbours = [
    { rel: "prev", label: "Previous", entry: readingOrder[index - 1] },
    { rel: "next", label: "Next", entry: readingOrder[index + 1] },
  ];
  return (
    <nav className="manual-neighbours" aria-label="Previous and next page">
      {neighbours.map(
        ({ rel, label, entry }) =>
          entry && (
            <a key={rel} rel={rel} href={manualHash(entry.id)}>
              <small>{label}</small> {entry.title}
            </a>
          ),
      )}
    </nav>
  );
}

export function Article({ hash }: { hash: string }): ReactNode {
  const { id } = placeAt(hash);
  const content = use(download(id));
  const index = readingOrder.findIndex((entry) => entry.id === id);
  const title = readingOrder[index]?.title ?? "No such page";
  const drawn = useMemo(() => content && draw(content, id), [content, id]);
  const scroller = useRef<HTMLDivElement>(null);
  useScrollPlace(scroller, hash);
  useEffect(() => {
    document.title = `${title} · Manual · formtable`;
  }, [title]);

  if (!content) {
    return (
      <Empty title="The manual has no such page">
        <p>Search for it, or pick one from the contents.</p>
      </Empty>
    );
  }
  return (
    <>
      <div key={id} className="manual-page" ref={scroller}>
        <article className="prose">{drawn}</article>
        <Neighbours index={index} />
      </div>
      <Outline key={`outline of ${id}`} id={id} content={content} />
    </>
  );
}
