"use client";

import type { ReactNode } from "react";
import type { Layout } from "../../../schema/sources/config/format.js";
import { describedBy } from "../../../ui/Field.js";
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

export function SectionBody({ section }: { section: Section }): ReactNode {
  return (
    <>
      {section.description && <p className="ft-field-help">{section.description}</p>}
      <FieldGrid fields={section.fields} />
    </>
  );
}

/** An object's fields under its `layout` hint. */
export function Sections({ field, snapshot, layout, fields }: SectionsProps): ReactNode {
  const environment = useEnvironment();
  const { typeContext, isReadOnly } = environment;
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
  return sections.map(({ index, title, description, fields: own }) => {
    const id = idOf(environment, field, `section-${index}`);
    return (
      <div
        className="ft-section"
        role="group"
        aria-label={title}
        aria-describedby={describedBy({ id, help: description })}
        key={index}
      >
        <Group
          kind="section"
          label={title}
          help={description}
          isRequired={false}
          helpId={`${id}-help`}
          errorId={`${id}-error`}
        >
          <FieldGrid fields={own} />
        </Group>
      </div>
    );
  });
}
