"use client";

import type { ReactNode } from "react";
import type { Layout } from "../../../schema/sources/config/format.js";
import { Group } from "../../../ui/Group.js";
import type { FieldSnapshot } from "../store/FieldSnapshots.js";
import type { FieldState } from "../tree/FieldState.js";
import { positionIn, sectionsOf, type Section } from "../tree/sections.js";
import { idOf, useEnvironment } from "./context.js";
import { FieldGrid } from "./FieldGrid.js";
import { TabsView } from "./TabsView.js";
import { Wizard } from "./Wizard.js";

export interface PagesProps {
  field: FieldState;
  sections: Section[];
  current: Section;
}

interface SectionsProps {
  field: FieldState;
  snapshot: FieldSnapshot;
  layout: Layout;
  fields: readonly FieldState[];
}

interface SectionBodyProps {
  field: FieldState;
  section: Section;
  /** A tab or a step shows the title itself. */
  label?: string;
}

export function SectionBody({ field, section, label }: SectionBodyProps): ReactNode {
  const id = idOf(useEnvironment(), field, `section-${section.index}`);
  return (
    <Group
      kind="section"
      label={label}
      help={section.description}
      isRequired={false}
      helpId={`${id}-help`}
      errorId={`${id}-error`}
    >
      <FieldGrid fields={section.fields} />
    </Group>
  );
}

/** An object's fields under its `layout` hint. */
export function Sections({ field, snapshot, layout, fields }: SectionsProps): ReactNode {
  const { typeContext, isReadOnly } = useEnvironment();
  const { translate } = typeContext;
  const sections = sectionsOf(layout, fields).map(({ title, description, ...section }) => ({
    ...section,
    title: translate(title),
    description: description && translate(description),
  }));
  const current = sections[positionIn(sections, snapshot.section)];
  if (!current) return null;

  if (layout.type === "tabs") return <TabsView {...{ field, sections, current }} />;
  if (layout.type === "wizard" && !isReadOnly) return <Wizard {...{ field, sections, current }} />;
  return sections.map((section) => (
    <div
      className="ft-section"
      role="group"
      aria-label={section.title || undefined}
      key={section.index}
    >
      <SectionBody field={field} section={section} label={section.title || undefined} />
    </div>
  ));
}
