import { useEffect, useEffectEvent, useState } from "react";

/** A file input in the previewed form, or the admin's import dialog, takes its own drops. */
function isForPage({ dataTransfer, target }: DragEvent): boolean {
  const isTaken = target instanceof Element && target.closest(".ft-files, dialog") !== null;
  return !isTaken && dataTransfer?.types.includes("Files") === true;
}

/** Takes the files that are dropped anywhere on the page. Tells whether one is held over it. */
export function useFileDrop(onFiles: (first: File, ...others: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onFiles);

  useEffect(() => {
    const listening = new AbortController();
    function listen(
      type: "dragover" | "dragleave" | "drop",
      react?: (event: DragEvent) => void,
    ): void {
      const listener = (event: DragEvent): void => {
        setOver(type === "dragover" && isForPage(event));
        if (!isForPage(event)) return;
        event.preventDefault();
        react?.(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    }
    listen("dragover");
    listen("dragleave");
    listen("drop", ({ dataTransfer }) => {
      const [first, ...others] = dataTransfer?.files ?? [];
      if (first) take(first, ...others);
    });
    return () => listening.abort();
  }, []);

  return isOver;
}
