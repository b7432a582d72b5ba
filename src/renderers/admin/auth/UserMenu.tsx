"use client";

import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { MenuButton } from "../parts/MenuButton.js";
import { useAdminMessages } from "../state/context.js";
import { userName } from "./AuthStore.js";
import { useAuth } from "./useAuth.js";

export function UserMenu(): ReactNode {
  const messages = useAdminMessages();
  const { user, signOut } = useAuth();
  if (!user) return null;
  const name = userName(user) ?? messages.account;
  return (
    <MenuButton
      variant="quiet"
      size="s"
      className="ft-admin-user"
      label={messages.account}
      groups={[[{ label: messages.signOut, onSelect: () => void signOut() }]]}
    >
      <span className="ft-admin-avatar" aria-hidden="true">
        {Array.from(name)[0]}
      </span>
      <span className="ft-admin-user-name">{name}</span>
      <Icon name="chevronDown" />
    </MenuButton>
  );
}
