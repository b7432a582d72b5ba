import { useEffect, useState, type ComponentType, type ReactNode } from "react";
import { changeSettings, useSettings } from "../storage/settings.js";

/** Wraps the preview's components in a design system's provider. */
export type Look = ComponentType<{ children: ReactNode }>;

function DefaultLook({ children }: { children: ReactNode }): ReactNode {
  return children;
}

/** The chosen look. The default stays on screen while MUI loads, and is chosen again if that fails. */
export function useLook(): { Look: Look; hasFailed: boolean } {
  const wantsMui = useSettings().look === "mui";
  const [mui, setMui] = useState<{ default: Look } | "failed">();

  useEffect(() => {
    if (!wantsMui) return;
    import("./MuiLook.js").then(setMui, () => {
      setMui("failed");
      changeSettings({ look: undefined });
    });
  }, [wantsMui]);

  const Look = wantsMui && typeof mui === "object" ? mui.default : DefaultLook;
  return { Look, hasFailed: mui === "failed" };
}
