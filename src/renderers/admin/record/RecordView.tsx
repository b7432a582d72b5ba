"use client";

import type { ReactNode } from "react";
import type { DataRecord } from "../../../data/providers/provider.js";
import { useTranslate } from "../../../ui/settings.js";
import type { Bound } from "../resources/bind.js";
import { fieldsToRead } from "./fieldsToRead.js";
import { FieldList, ValueScope } from "./ValueView.js";

/** A record for reading, in the sections that its form has. */
export function RecordView({
  resource,
  record,
}: {
  resource: Bound;
  record: DataRecord;
}): ReactNode {
  const translate = useTranslate();
  const { root } = resource.model;
  const fields = fieldsToRead(root, record).filter(
    ({ key }) => key !== resource.definition.versionField,
  );
  const id = resource.idOf(record);
  // An id is no quantity, and must not read "1,002".
  const value = typeof id === "number" ? { ...record, [resource.identifier]: String(id) } : record;
  const sections = root.hints.layout?.sections ?? [];
  const unplaced = fields.filter(({ key }) =>
    sections.every((section) => !section.fields.includes(key)),
  );
  return (
    <ValueScope resource={resource}>
      {unplaced.length > 0 && <FieldList fields={unplaced} value={value} />}
      {sections.map((section, index) => {
        const own = section.fields.flatMap((key) => fields.filter((field) => field.key === key));
        return own.length === 0 ? null : (
          <section key={index} className="ft-admin-section">
            <h2 className="ft-admin-subtitle">{translate(section.title)}</h2>
            <FieldList fields={own} value={value} />
          </section>
        );
      })}
    </ValueScope>
  );
}
