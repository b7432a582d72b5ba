import type { ReactNode } from "react";
import { chapters } from "virtual:manual";
import { manualHash } from "./address.js";
import type { Entry } from "./content.js";

interface ContentsProps {
  current: string;
  /** Called for the link to the page on screen, which may not change the address. */
  onPickCurrent: () => void;
}

function reveal(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: "nearest" });
}

function Entries({ entries, ...props }: ContentsProps & { entries: Entry[] }): ReactNode {
  const { current, onPickCurrent } = props;
  return (
    <ul>
      {entries.map(({ id, title, below }) => (
        <li key={id}>
          {id === current ? (
            <a href={manualHash(id)} aria-current="page" ref={reveal} onClick={onPickCurrent}>
              {title}
            </a>
          ) : (
            <a href={manualHash(id)}>{title}</a>
          )}
          {below.length > 0 && current.startsWith(id) && <Entries entries={below} {...props} />}
        </li>
      ))}
    </ul>
  );
}

export function Contents(props: ContentsProps): ReactNode {
  return (
    <nav className="manual-contents manual-links" aria-label="Manual">
      {chapters.map(({ title, entries }) => (
        <div key={title} role="group" aria-label={title}>
          <p aria-hidden>{title}</p>
          <Entries entries={entries} {...props} />
        </div>
      ))}
    </nav>
  );
}
