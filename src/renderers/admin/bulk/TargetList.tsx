"use client";

import type { ReactNode } from "react";
import { Badge } from "../../../ui/Badge.js";
import type { Bound } from "../resources/bind.js";
import { useAdminMessages } from "../state/context.js";
import type { Target } from "./useTargets.js";

const mostNamed = 8;

interface TargetListProps {
  resource: Bound;
  targets: readonly Target[];
  /** The ids of the rows on screen. Ticked records that are not among them are marked, and come first. */
  shownIds: ReadonlySet<string> | undefined;
}

/** Names the records that a bulk action is about to change. */
export function TargetList({ resource, targets, shownIds }: TargetListProps): ReactNode {
  const messages = useAdminMessages();
  const isHidden = ({ id }: Target): boolean => shownIds !== undefined && !shownIds.has(String(id));
  const hidden = targets.filter(isHidden);
  const shown = targets.filter((target) => !isHidden(target));
  const named = [...hidden, ...shown].slice(0, mostNamed);
  if (named.length === 0) return null;
  return (
    <ul className="ft-admin-list ft-admin-targets">
      {named.map((target) => (
        <li key={target.id}>
          <bdi>{resource.labelOf(target.record)}</bdi>{" "}
          {isHidden(target) && <Badge tone="warning">{messages.outOfView}</Badge>}
        </li>
      ))}
      {targets.length > named.length && (
        <li className="ft-admin-muted">{messages.andMore(targets.length - named.length)}</li>
      )}
    </ul>
  );
}
