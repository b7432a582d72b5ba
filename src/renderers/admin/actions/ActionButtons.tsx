"use client";

import type { ReactNode } from "react";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { Button, type ButtonProps } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import type { Chosen } from "../bulk/BulkDialog.js";
import { MenuButton } from "../parts/MenuButton.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin } from "../state/context.js";
import { ActionDialog } from "./ActionDialog.js";
import { actionLabel, appliesTo } from "./applies.js";
import type { CustomAction } from "./CustomAction.js";

/** More actions than this go into a menu. */
const mostButtons = 2;

interface Offer {
  action: CustomAction;
  label: string;
  onSelect: () => void;
}

function useOffers(
  resource: Bound,
  actions: readonly CustomAction[],
  chosen: Chosen,
  isSingle: boolean,
): Offer[] {
  const { dialogs } = useAdmin();
  return actions.map((action) => ({
    action,
    label: actionLabel(action, resource.translate),
    onSelect: () =>
      dialogs.show(
        (close) => (
          <ActionDialog scope={resource.scope} {...{ action, chosen, isSingle }} onClose={close} />
        ),
        JSON.stringify([resource.path, action.name, chosen.selection]),
      ),
  }));
}

function Buttons({
  offers,
  size,
  label,
}: {
  offers: Offer[];
  size: ButtonProps["size"];
  label: string;
}): ReactNode {
  if (offers.length > mostButtons) {
    return (
      <MenuButton size={size} label={label} groups={[offers]}>
        {label}
        <Icon name="chevronDown" />
      </MenuButton>
    );
  }
  return offers.map(({ action, label: own, onSelect }) => (
    <Button
      key={action.name}
      size={size}
      variant={action.isDanger ? "danger" : "secondary"}
      onClick={onSelect}
    >
      {action.icon !== undefined && (
        <span className="ft-admin-nav-icon" aria-hidden="true">
          {action.icon}
        </span>
      )}
      {own}
    </Button>
  ));
}

interface RecordActionsProps {
  resource: Bound;
  record: DataRecord;
  id: Id;
  /** In a row, they are always in a menu. */
  isInRow?: boolean;
}

/** The custom actions that apply to one record. */
export function RecordActions({ resource, record, id, isInRow }: RecordActionsProps): ReactNode {
  const { user } = useAdmin().catalog;
  const {
    messages,
    definition: { customActions = [] },
  } = resource;
  const chosen = {
    selection: { all: false as const, ids: [id] },
    query: {},
    shownIds: new Set([String(id)]),
    onDone() {},
  };
  const offers = useOffers(
    resource,
    customActions.filter((action) => appliesTo(action, resource, record, user)),
    chosen,
    true,
  );
  if (!isInRow) return <Buttons offers={offers} size="m" label={messages.actions} />;
  if (offers.length === 0) return null;
  const name = messages.actionsFor(resource.labelOf(record));
  return (
    <MenuButton
      variant="icon"
      size="s"
      icon="more"
      aria-label={name}
      title={name}
      label={name}
      groups={[offers]}
    />
  );
}

/** The custom actions for a selection. Which records each applies to is known only once they are read. */
export function SelectionActions({
  resource,
  chosen,
  rows,
}: {
  resource: Bound;
  chosen: Chosen;
  rows: readonly DataRecord[];
}): ReactNode {
  const offers = useOffers(resource, permittedActions(resource, rows), chosen, false);
  return <Buttons offers={offers} size="s" label={resource.messages.actions} />;
}

/** The actions that the user is allowed on any of these rows. */
export function permittedActions(resource: Bound, rows: readonly DataRecord[]): CustomAction[] {
  const { customActions = [] } = resource.definition;
  return customActions.filter(
    ({ requires = "edit" }) =>
      rows.length === 0 || rows.some((row) => resource.permits(requires, row)),
  );
}
