"use client";

import { useRef, type ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Menu } from "../../../ui/popups/Menu.js";
import type { PanelAnchor } from "../../../ui/popups/Panel.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import { useTableMessages } from "../useTableMessages.js";
import type { GroupExpansion } from "./expansion.js";
import { addLevel, offeredLevels, removeLevel, type GroupControls } from "./groupActions.js";
import { levelName } from "./levels.js";

interface GroupToolsProps extends GroupControls {
  expansion: GroupExpansion;
  onExpansionChange: (expansion: GroupExpansion) => void;
}

/** The button that adds a level of grouping, and a chip for each one in force. */
export function GroupTools(props: GroupToolsProps): ReactNode {
  const { levels, groupable, expansion, onExpansionChange } = props;
  const messages = useTableMessages();
  const addRef = useRef<HTMLButtonElement>(null);
  const isAllOpen = expansion.all && !expansion.except?.length;

  function drawMenu({ anchor, onClose }: PanelAnchor): ReactNode {
    const adding = offeredLevels(props).map((level) => ({
      label: levelName(level, messages),
      act: () => addLevel(props, level),
    }));
    const removing = levels.map((level) => ({
      label: messages.ungroup(levelName(level, messages)),
      act: () => removeLevel(props, level),
    }));
    const groups = [adding, removing]
      .filter((items) => items.length > 0)
      .map((items) =>
        items.map(({ label, act }) => ({
          label,
          onSelect() {
            anchor.focus();
            onClose();
            act();
          },
        })),
      );
    return <Menu anchor={anchor} onClose={onClose} label={messages.group} groups={groups} />;
  }

  return (
    <>
      {groupable && (
        <PanelButton ref={addRef} size="s" icon="group" aria-haspopup="menu" panel={drawMenu}>
          <span className="ft-table-tool-name">{messages.group}</span>
        </PanelButton>
      )}
      {levels.map((level) => {
        const name = levelName(level, messages);
        return (
          <div key={`${level.unit} ${level.columnKey}`} className="ft-table-chip">
            <span className="ft-table-chip-text">{messages.groupedBy(name)}</span>
            <Button
              variant="icon"
              size="xs"
              icon="close"
              aria-label={messages.ungroup(name)}
              onClick={() => {
                addRef.current?.focus();
                removeLevel(props, level);
              }}
            />
          </div>
        );
      })}
      {levels.length > 0 && (
        <Button variant="link" onClick={() => onExpansionChange({ all: !isAllOpen })}>
          {isAllOpen ? messages.collapseAll : messages.expandAll}
        </Button>
      )}
    </>
  );
}
