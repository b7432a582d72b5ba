import type { Path } from "../../../base/path.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { Node } from "../../../schema/model/node.js";
import { plainLabel } from "../../../schema/model/plainLabel.js";

/** A path as people read it, such as "Lines / 2 / Quantity". */
export function labelAlong(root: Node, path: Path, translate: (text: string) => string): string {
  const labels = path.map((key, index) => {
    if (typeof key === "number") return String(key + 1);
    const field = fieldAt(root, path.slice(0, index + 1));
    return field ? plainLabel(field, translate) : translate(key);
  });
  return labels.join(" / ");
}
