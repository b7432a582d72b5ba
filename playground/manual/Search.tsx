import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { Icon } from "../controls/Icon.js";
import type { FindSections } from "./searchSections.js";

async function loadIndex(): Promise<FindSections> {
  const [sections, { indexSections }] = await Promise.all([
    import("virtual:manual/sections"),
    import("./searchSections.js"),
  ]);
  return indexSections(sections.default);
}

function isShortcut({ key, ctrlKey, metaKey, target }: globalThis.KeyboardEvent): boolean {
  if (key === "k") return ctrlKey || metaKey;
  return key === "/" && target instanceof Element && !target.matches("input, select, textarea");
}

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "nearest" });
}

export function Search(): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [index, setIndex] = useState<{ find: FindSections } | "loading" | "failed">();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const [isOpen, setOpen] = useState(false);
  const hits = useMemo(() => (typeof index === "object" ? index.find(query) : []), [index, query]);
  const isShown = isOpen && query.trim() !== "";
  const hasHits = isShown && hits.length > 0;

  useEffect(() => {
    function focusOnShortcut(event: globalThis.KeyboardEvent): void {
      if (!isShortcut(event)) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    document.addEventListener("keydown", focusOnShortcut);
    return () => document.removeEventListener("keydown", focusOnShortcut);
  }, []);

  function open(): void {
    setOpen(true);
    if (index !== undefined && index !== "failed") return;
    setIndex("loading");
    loadIndex().then(
      (find) => setIndex({ find }),
      () => setIndex("failed"),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing) return;
    if (step && hasHits) setActive((active + step + hits.length) % hits.length);
    else if (step) open();
    else if (event.key === "Enter" && hasHits) list.current?.querySelectorAll("a")[active]?.click();
    else if (event.key === "Escape" && isShown) setOpen(false);
    else return;
    event.preventDefault();
  }

  function status(): string {
    if (index === "failed") return "The search could not be downloaded. Reload the page.";
    if (typeof index !== "object") return "Loading…";
    return hits.length === 0 ? "Nothing found" : `Sections listed: ${hits.length}`;
  }

  return (
    <div className="manual-search" role="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        role="combobox"
        placeholder="Search"
        aria-label="Search the manual"
        aria-keyshortcuts="/ Control+K"
        aria-autocomplete="list"
        aria-expanded={hasHits}
        aria-controls={hasHits ? id : undefined}
        aria-activedescendant={hasHits ? `${id}-${active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
          setOpen(true);
        }}
        onFocus={open}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {query === "" && <kbd aria-hidden>/</kbd>}
      <p role="status" className={isShown && !hasHits ? "manual-hits" : "ft-visually-hidden"}>
        {isShown && status()}
      </p>
      {hasHits && (
        <div
          ref={list}
          id={id}
          className="manual-hits"
          role="listbox"
          aria-label="Sections found"
          tabIndex={-1}
          // The box keeps the focus, or the list would close before the click.
          onMouseDown={(event) => event.preventDefault()}
        >
          {hits.map(({ href, page, heading, excerpt: [before, match, after] }, place) => (
            <a
              key={href}
              id={`${id}-${place}`}
              ref={place === active ? reveal : undefined}
              className="menu-item"
              role="option"
              aria-selected={place === active}
              tabIndex={-1}
              href={href}
              onClick={() => setOpen(false)}
            >
              <span className="menu-title">{heading}</span> <span className="menu-tag">{page}</span>
              <span className="menu-detail">
                {before}
                <mark>{match}</mark>
                {after}
              </span>
            </a>
          ))}
        </div>
      )}
    </div>
  );
}
