import { pointerToPath } from "../../../base/path.js";
import { checkHintSettings } from "../../sources/config/check.js";
import type { Hints } from "../../sources/config/format.js";
import type { Report } from "../../sources/Report.js";

/** The `ui` option as a tree of data keys. */
export interface Overlay {
  pointer?: string;
  hints?: Hints;
  children: Map<string, Overlay>;
}

export function readOverlay(ui: Readonly<Record<string, unknown>>, report: Report): Overlay {
  const root: Overlay = { children: new Map() };
  for (const [pointer, hints] of Object.entries(ui)) {
    const at = ["ui", pointer];
    if (pointer !== "" && !pointer.startsWith("/")) {
      report.error(at, `A pointer starts with a slash. Did you mean "/${pointer}"?`);
    } else if (checkHintSettings(hints, at, report)) {
      let overlay = root;
      for (const key of pointer === "/" ? [] : pointerToPath(pointer)) {
        const child = overlay.children.get(key) ?? { children: new Map() };
        overlay.children.set(key, child);
        overlay = child;
      }
      Object.assign(overlay, { pointer, hints });
    }
  }
  return root;
}

/** The overlays of a child, the more exact ones last. */
export function overlaysAt(overlays: readonly Overlay[], key: string): Overlay[] {
  return overlays.flatMap(({ children }) =>
    [...new Set([children.get("*"), children.get(key)])].filter((child) => child !== undefined),
  );
}
