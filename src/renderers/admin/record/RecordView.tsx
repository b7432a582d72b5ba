"use client";

import { useId, useState, type ReactNode } from "react";
import type { DataRecord } from "../../../data/providers/provider.js";
import { useTranslate } from "../../../ui/settings.js";
import { Tabs } from "../../../ui/Tabs.js";
import type { Bound } from "../resources/bind.js";
import { fieldsToRead } from "./fieldsToRead.js";
import { FieldList, OwnCells, ValueScope } from "./ValueView.js";

/** A record for reading, in the sections or tabs that its form has, and with its list's `cells`. */
export function RecordView({
  resource,
  record,
}: {
  resource: Bound;
  record: DataRecord;
}): ReactNode {
  const translate = useTranslate();
  const tabsId = useId();
  const [tab, setTab] = useState(0);
  const { root } = resource.model;
  const { versionField, table } = resource.definition;
  const fields = fieldsToRead(root, record).filter(
    ({ key }) => key !== versionField && resource.shows(key, record),
  );
  const id = resource.idOf(record);
  // An id is no quantity, and must not read "1,002".
  const value = typeof id === "number" ? { ...record, [resource.identifier]: String(id) } : record;
  const { type, sections: declared = [] } = root.hints.layout ?? {};
  const unplaced = fields.filter(({ key }) =>
    declared.every((section) => !section.fields.includes(key)),
  );
  const sections = declared
    .map((section) => ({
      ...section,
      own: section.fields.flatMap((key) => fields.filter((field) => field.key === key)),
    }))
    .filter(({ own }) => own.length > 0);
  const tabs = sections.map(({ title }, index) => ({
    id: `${tabsId}-${index}`,
    panelId: `${tabsId}-${index}-panel`,
    label: translate(title),
    badge: null,
  }));
  const hasTabs = type === "tabs" && tabs.length > 1;
  const selected = Math.min(tab, tabs.length - 1);

  return (
    <ValueScope resource={resource}>
      <OwnCells.Provider value={{ cells: table?.cells, row: record }}>
        {unplaced.length > 0 && <FieldList fields={unplaced} value={value} path={[]} />}
        {hasTabs && <Tabs tabs={tabs} selectedIndex={selected} onSelect={setTab} />}
        {sections.map(({ title, description, own }, index) => {
          const panel = hasTabs && {
            role: "tabpanel",
            id: tabs[index]?.panelId,
            "aria-labelledby": tabs[index]?.id,
            hidden: index !== selected,
          };
          return (
            <section key={index} className="ft-admin-section" {...panel}>
              {!hasTabs && <h2 className="ft-admin-subtitle">{translate(title)}</h2>}
              {description && <p className="ft-admin-muted">{translate(description)}</p>}
              <FieldList fields={own} value={value} path={[]} />
            </section>
          );
        })}
      </OwnCells.Provider>
    </ValueScope>
  );
}
