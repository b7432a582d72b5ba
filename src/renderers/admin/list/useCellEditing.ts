"use client";

import { useRef } from "react";
import { isSameValue } from "../../../base/equality.js";
import { valueAt } from "../../../base/path.js";
import { toProviderError, ValidationError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { leafNamed } from "../../../data/records/leaves.js";
import type { CellEdit, CellEditResult, SchemaTableProps } from "../../table/schema/props.js";
import { editableLeaves } from "../bulk/editableLeaves.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { changeFields } from "../write/changeFields.js";
import { describeDifferences, describeRecordError } from "../write/describeWrite.js";
import { holds } from "../write/differences.js";

type Editing = Pick<
  SchemaTableProps<DataRecord>,
  "onCellEdit" | "editable" | "isCellEditable" | "widgets"
>;

/** The props that let a list's cells be edited, where the resource asks for it. */
export function useCellEditing(resource: Bound): Editing {
  const { client, notices } = useAdmin();
  const options = useValidateOptions();
  /** Someone else's values that the user has been told of, by record and column. */
  const told = useRef(new Map<string, unknown>());
  const {
    messages,
    definition: { editableCells = false, form },
  } = resource;
  if (editableCells === false || !resource.can("edit")) return {};

  async function onCellEdit({
    row,
    id,
    columnKey,
    value,
  }: CellEdit<DataRecord>): Promise<CellEditResult> {
    const leaf = leafNamed(resource.editModel().full.root, columnKey);
    if (!leaf) return { ok: false, errors: [{ message: messages.fieldLocked }] };
    const key = JSON.stringify([id, columnKey]);
    const guard = (latest: DataRecord): void => {
      const theirs = valueAt(latest, leaf.path);
      const isKnown = told.current.has(key) && isSameValue(told.current.get(key), theirs);
      if (
        isKnown ||
        [valueAt(row, leaf.path), value].some((mine) => holds(theirs, mine, undefined))
      )
        return;
      told.current.set(key, theirs);
      throw new ValidationError([{ path: leaf.path, message: messages.cellChangedElsewhere }]);
    };
    try {
      const written = await changeFields(resource, id, [{ leaf, value }], { ...options, guard });
      const warning = describeDifferences(resource, written);
      if (warning) notices.add({ text: messages.saved(resource.labelOf(written.record)), warning });
      await client.invalidateQueries();
      return { ok: true };
    } catch (thrown) {
      const error = toProviderError(thrown);
      const message = describeRecordError(resource, error, messages.mayHaveBeenSaved);
      return { ok: false, errors: error.errors.length > 0 ? error.errors : [{ message }] };
    }
  }

  const names = editableLeaves(resource).map(({ name }) => name);
  return {
    onCellEdit,
    widgets: form?.widgets,
    editable: names.filter((name) => editableCells === true || editableCells.includes(name)),
    isCellEditable(row, columnKey) {
      const key = String(leafNamed(resource.model.root, columnKey)?.path[0]);
      return (
        resource.can("edit", row) && resource.permits("edit", row, key) && resource.shows(key, row)
      );
    },
  };
}
