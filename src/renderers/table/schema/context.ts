"use client";

import { createContext, useContext } from "react";
import type { Model } from "../../../schema/model/model.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import type { OptionSource } from "../../../values/options.js";
import type { Widgets } from "../../types/WidgetProps.js";
import type { RemoteLabels } from "./RemoteLabels.js";

export interface CellDraft {
  value: unknown;
  /** What was typed, where it can't be read as a value. */
  texts: Map<string, string>;
}

/** What cells, chips and editors need of their table. */
export interface SchemaTableScope {
  model: Model;
  context: TypeContext;
  optionSources: Readonly<Record<string, OptionSource>> | undefined;
  widgets?: Widgets;
  labels: RemoteLabels;
  /** The edits in progress by cell, so that one outlives its row being scrolled or paged away. */
  drafts: Map<string, CellDraft>;
}

export const ScopeContext = createContext<SchemaTableScope | undefined>(undefined);

export function useScope(): SchemaTableScope {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error("A SchemaTable's cell was drawn outside its table.");
  return scope;
}
