import { useEffect, useEffectEvent } from "react";
import { useHash } from "../shell/useHash.js";
import { toEditorText } from "../sources/formats.js";
import { messageOf } from "../sources/values.js";
import { readShareHash, sharePrefix } from "../storage/shareLink.js";
import type { Workspace } from "./useWorkspace.js";

/** Opens a share link once. It then leaves the address, or a reload would undo later edits. */
export function useShareLink({ open, notify }: Workspace): void {
  const hash = useHash();
  const follow = useEffectEvent(() => {
    try {
      const { format, text, uiText, example } = readShareHash(hash);
      const draft = { text: toEditorText(text), uiText: uiText && toEditorText(uiText), example };
      open({ format, draft, view: "form" }, "Opened the shared schema.");
    } catch (error) {
      notify({ message: messageOf(error), isError: true });
    }
    window.location.replace("#/");
  });
  useEffect(() => {
    if (hash.startsWith(sharePrefix)) follow();
  }, [hash]);
}
