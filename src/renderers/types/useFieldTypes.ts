"use client";

import { useContext } from "react";
import type { FieldType } from "../../schema/types/FieldType.js";
import { joinTypes } from "../../schema/types/joinTypes.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { FieldTypesContext } from "./context.js";

/** The provider's field types with `own` added. It stays the same list while they stay the same. */
export function useFieldTypes(own?: readonly FieldType[]): readonly FieldType[] {
  return useStableValue(joinTypes(useContext(FieldTypesContext), own));
}
