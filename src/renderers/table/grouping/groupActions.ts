import type { GroupBy } from "../../../data/query.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import type { MenuItem } from "../columns/menuItems.js";
import {
  canGroup,
  choicesOf,
  isSameLevel,
  levelName,
  toLevel,
  type Level,
  type LevelScope,
} from "./levels.js";

export interface GroupControls {
  levels: readonly Level[];
  scope: LevelScope;
  groupable: boolean | readonly string[];
  onChange: (groupBy: GroupBy[]) => void;
}

/** The levels that a user may add. */
export function offeredLevels({ levels, scope, groupable }: GroupControls): Level[] {
  const isAllowed = (key: string): boolean =>
    typeof groupable === "boolean" ? groupable : groupable.includes(key);
  return scope.fields
    .filter((field) => isAllowed(field.key) && canGroup(field, scope.isServer))
    .flatMap(choicesOf)
    .map((groupBy) => toLevel(groupBy, scope))
    .filter((level) => !levels.some((other) => isSameLevel(level, other)));
}

/** Another unit of a date takes the place of the one in force. */
export function addLevel({ levels, onChange }: GroupControls, added: Level): void {
  const index = levels.findLastIndex(({ columnKey }) => columnKey === added.columnKey);
  const next = index === -1 ? [...levels, added] : levels.with(index, added);
  onChange(next.map(({ groupBy }) => groupBy));
}

export function removeLevel({ levels, onChange }: GroupControls, removed: Level): void {
  onChange(levels.filter((level) => level !== removed).map(({ groupBy }) => groupBy));
}

/** What a column's menu offers. */
export function groupItems(
  controls: GroupControls,
  key: string,
  messages: TableMessages,
): MenuItem[] {
  const isOwn = ({ columnKey }: Level): boolean => columnKey === key;
  const adding = offeredLevels(controls)
    .filter(isOwn)
    .map((level) => ({
      label: messages.groupBy(levelName(level, messages)),
      act: () => addLevel(controls, level),
    }));
  const removing = controls.levels.filter(isOwn).map((level) => ({
    label: messages.ungroup(levelName(level, messages)),
    act: () => removeLevel(controls, level),
  }));
  return [...adding, ...removing];
}
