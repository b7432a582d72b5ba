"use client";

import { useMemo } from "react";
import { SchemaError } from "../../../schema/SchemaError.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { useLocale, useTimezone, useTranslate } from "../../../ui/settings.js";
import type { Scope } from "../routing/routes.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { bind, type Binding, type Bound } from "./bind.js";

export function useBinding(): Binding {
  const { catalog } = useAdmin();
  const messages = useAdminMessages();
  const locale = useLocale();
  const timezone = useTimezone();
  const translate = useTranslate();
  return useMemo(
    () => ({ catalog, messages, locale, timezone, translate }),
    [catalog, messages, locale, timezone, translate],
  );
}

export function useResource({ resource, parentId, ancestorIds: given }: Scope): Bound {
  const binding = useBinding();
  const ancestorIds = useStableValue(given);
  const bound = useMemo(
    () => bind(binding, { resource, parentId, ancestorIds }),
    [binding, resource, parentId, ancestorIds],
  );
  if (bound) return bound;
  const { entries } = binding.catalog;
  const model = entries.get(resource)?.model;
  if (model instanceof SchemaError) throw model;
  throw new Error(
    `There is no resource "${resource}". There are: ${[...entries.keys()].join(", ")}.`,
  );
}
