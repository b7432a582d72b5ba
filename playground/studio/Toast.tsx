import { useEffect, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Icon } from "../controls/Icon.js";
import type { Workspace } from "./useWorkspace.js";

export function Toast({ notice, notify }: Pick<Workspace, "notice" | "notify">): ReactNode {
  // What reports a fault or offers a way back stays until it is dismissed.
  useEffect(() => {
    if (!notice || notice.isError || notice.undo) return undefined;
    const timer = setTimeout(() => notify(undefined), 3000 + notice.message.length * 60);
    return () => clearTimeout(timer);
  }, [notice, notify]);

  function undo(): void {
    notice?.undo?.();
    notify(undefined);
  }

  return (
    <div className="toasts" role="status" aria-label="Notice">
      {notice && (
        <div className="toast">
          <Icon name={notice.isError ? "error" : "check"} />
          <p>{notice.message}</p>
          {notice.undo && <Button onClick={undo}>Undo</Button>}
          <Button variant="quiet" icon="close" label="Dismiss" onClick={() => notify(undefined)} />
        </div>
      )}
    </div>
  );
}
