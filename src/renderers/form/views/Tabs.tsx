"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { idOf, useEnvironment } from "../context.js";
import { ErrorCount } from "./ErrorCount.js";
import { SectionBody, type PagesProps } from "./Sections.js";

export function Tabs({ slot, sections, current }: PagesProps): ReactNode {
  const environment = useEnvironment();
  const { store } = environment;
  const id = idOf(environment, slot);

  function onKeyDown(event: KeyboardEvent): void {
    const forward = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
    const at = sections.indexOf(current);
    const targets: Record<string, number | undefined> = {
      ArrowRight: at + forward,
      ArrowLeft: at - forward,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    const next = target === undefined ? undefined : sections.at(target % sections.length);
    if (!next) return;
    event.preventDefault();
    store.turnTo(slot, next.index, { slot, part: `tab-${next.index}` });
  }

  // Every panel stays mounted, so that text which can't be read yet is still there on return.
  return (
    <>
      <div className="ft-tabs" role="tablist" onKeyDown={onKeyDown}>
        {sections.map((section) => (
          <button
            key={section.index}
            type="button"
            className="ft-tab"
            role="tab"
            id={`${id}-tab-${section.index}`}
            aria-controls={`${id}-panel-${section.index}`}
            aria-selected={section === current}
            tabIndex={section === current ? 0 : -1}
            onClick={() => store.turnTo(slot, section.index)}
          >
            {section.title}
            <ErrorCount fields={section.fields} />
          </button>
        ))}
      </div>
      {sections.map((section) => (
        <div
          key={section.index}
          className="ft-panel"
          role="tabpanel"
          id={`${id}-panel-${section.index}`}
          aria-labelledby={`${id}-tab-${section.index}`}
          hidden={section !== current}
        >
          <SectionBody section={section} />
        </div>
      ))}
    </>
  );
}
