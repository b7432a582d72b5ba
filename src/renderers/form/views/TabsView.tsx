"use client";

import type { ReactNode } from "react";
import { Tabs } from "../../../ui/Tabs.js";
import { openSection } from "../store/sections.js";
import { idOf, useEnvironment } from "./context.js";
import { ErrorCount } from "./ErrorCount.js";
import { SectionBody, type PagesProps } from "./Sections.js";

export function TabsView({ field, sections, current }: PagesProps): ReactNode {
  const environment = useEnvironment();
  const { store } = environment;
  const id = idOf(environment, field);

  const tabs = sections.map(({ index, title, fields }) => ({
    id: `${id}-tab-${index}`,
    panelId: `${id}-panel-${index}`,
    label: title,
    badge: <ErrorCount fields={fields} />,
  }));

  function select(position: number): void {
    const section = sections[position];
    if (section) openSection(store, field, section.index);
  }

  // Every panel stays mounted, so that text which can't be read yet is still there on return.
  return (
    <>
      <Tabs tabs={tabs} selectedIndex={sections.indexOf(current)} onSelect={select} />
      {sections.map((section) => (
        <div
          key={section.index}
          className="ft-panel"
          role="tabpanel"
          id={`${id}-panel-${section.index}`}
          aria-labelledby={`${id}-tab-${section.index}`}
          hidden={section !== current}
        >
          <SectionBody field={field} section={section} />
        </div>
      ))}
    </>
  );
}
