"use client";

import { useEffect, useState } from "react";
import { valueAt } from "../../../base/path.js";
import { isEmptyValue } from "../../../data/engine/sortKey.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { FieldError } from "../../../schema/model/model.js";
import type { WriteModel } from "../resources/models.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import { storedErrors } from "../write/checkEdit.js";

const none: readonly FieldError[] = [];

/** Where a stored record doesn't fit its form. A blank in an optional field is nothing to speak of. */
export function useStoredErrors(
  write: WriteModel,
  record: DataRecord | undefined,
): readonly FieldError[] {
  const options = useValidateOptions();
  const [errors, setErrors] = useState(none);
  useEffect(() => {
    if (!record) return undefined;
    let isCurrent = true;
    const isTelling = ({ path }: FieldError): boolean => {
      const field = fieldAt(write.full.root, path);
      if (field?.node.readOnly || field?.node.writeOnly) return false;
      return field?.required === true || !isEmptyValue(valueAt(record, path));
    };
    void storedErrors(write, record, options).then((all) => {
      const found = all.filter(isTelling);
      if (isCurrent) setErrors(found.length === 0 ? none : found);
    });
    return () => {
      isCurrent = false;
    };
  }, [write, record, options]);
  return errors;
}
