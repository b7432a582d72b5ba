"use client";

import Box from "@mui/material/Box";
import Divider from "@mui/material/Divider";
import IconButton from "@mui/material/IconButton";
import MuiMenu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import Popover, { type PopoverActions } from "@mui/material/Popover";
import { useTheme } from "@mui/material/styles";
import Tooltip from "@mui/material/Tooltip";
import { defaultComponents, type PartProps } from "formtable";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { themeStyles } from "../themeStyles.js";

export function HelpTip({ label, children }: PartProps["HelpTip"]): ReactNode {
  return (
    <Tooltip title={<>{children}</>} describeChild placement="top" enterTouchDelay={0}>
      <IconButton size="small" aria-label={label}>
        <defaultComponents.Icon name="info" />
      </IconButton>
    </Tooltip>
  );
}

export function Menu({ anchor, onClose, label, groups }: PartProps["Menu"]): ReactNode {
  const { direction } = useTheme();
  return (
    <MuiMenu
      open
      dir={direction}
      anchorEl={anchor}
      onClose={() => onClose()}
      slotProps={{ list: { "aria-label": label, dense: true } }}
    >
      {groups.flatMap((group, index) => [
        index > 0 && <Divider key={index} component="li" />,
        ...group.map((item) => (
          <MenuItem
            key={item.label}
            // An item may become unavailable while it has the focus, which it has to keep.
            aria-disabled={item.isDisabled || undefined}
            aria-current={item.isCurrent || undefined}
            selected={item.isCurrent}
            sx={item.isDisabled ? { opacity: 0.38, cursor: "default" } : undefined}
            onClick={item.onSelect}
          >
            {item.label}
          </MenuItem>
        )),
      ])}
    </MuiMenu>
  );
}

function focusFirst(panel: HTMLElement): void {
  panel.querySelector<HTMLElement>("[role=combobox], button, input:enabled")?.focus();
}

export function Panel({ anchor, onClose, label, children }: PartProps["Panel"]): ReactNode {
  const { direction } = useTheme();
  const horizontal = direction === "rtl" ? "right" : "left";
  const actions = useRef<PopoverActions>(null);
  const [content, setContent] = useState<HTMLElement | null>(null);

  // MUI places a popover once, but a filter's grows and would leave the window.
  useEffect(() => {
    if (!content || typeof ResizeObserver === "undefined") return undefined;
    const observer = new ResizeObserver(() => actions.current?.updatePosition());
    observer.observe(content);
    return () => observer.disconnect();
  }, [content]);

  return (
    <Popover
      open
      dir={direction}
      action={actions}
      anchorEl={anchor}
      anchorOrigin={{ vertical: "bottom", horizontal }}
      transformOrigin={{ vertical: "top", horizontal }}
      onClose={() => onClose()}
      sx={themeStyles}
      slotProps={{
        paper: { role: "dialog", "aria-modal": true, "aria-label": label },
        transition: { onEntering: focusFirst },
      }}
    >
      <Box ref={setContent} className="ft-root" sx={{ minWidth: "11rem", padding: 1 }}>
        {children}
      </Box>
    </Popover>
  );
}
