"use client";

import type { ReactNode } from "react";
import type { Layout } from "../../../schema/sources/config/format.js";
import { useEnvironment } from "../context.js";
import { positionIn, sectionsOf, type Section } from "../state/sections.js";
import type { Slot, View } from "../state/Slot.js";
import { FieldGrid } from "./FieldGrid.js";
import { Tabs } from "./Tabs.js";
import { Wizard } from "./Wizard.js";

export interface PagesProps {
  slot: Slot;
  sections: Section[];
  current: Section;
}

interface SectionsProps {
  slot: Slot;
  view: View;
  layout: Layout;
  fields: readonly Slot[];
}

export function SectionBody({ section }: { section: Section }): ReactNode {
  return (
    <>
      {section.description && <p className="ft-field-help">{section.description}</p>}
      <FieldGrid slots={section.fields} />
    </>
  );
}

/** An object's fields under its `layout` hint. */
export function Sections({ slot, view, layout, fields }: SectionsProps): ReactNode {
  const { typeContext, isReadOnly } = useEnvironment();
  const { translate } = typeContext;
  const sections = sectionsOf(layout, fields).map(({ title, description, ...section }) => ({
    ...section,
    title: translate(title),
    description: description && translate(description),
  }));
  const current = sections[positionIn(sections, view.section)];
  if (!current) return null;

  if (layout.type === "tabs") return <Tabs {...{ slot, sections, current }} />;
  if (layout.type === "wizard" && !isReadOnly) return <Wizard {...{ slot, sections, current }} />;
  return sections.map((section) => (
    <div className="ft-section" role="group" aria-label={section.title} key={section.index}>
      <span className="ft-group-title">{section.title}</span>
      <SectionBody section={section} />
    </div>
  ));
}
