import { cached } from "../../../base/cache.js";
import { formatOffset, offsetAt, parseOffset } from "../../../values/zones.js";
import type { Choice } from "../../options/choices.js";

// Some engines still list these zones under names that their cities have dropped.
const renamed: Record<string, string> = {
  "Africa/Asmera": "Africa/Asmara",
  "America/Godthab": "America/Nuuk",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe",
  "Europe/Kiev": "Europe/Kyiv",
};

const lists = new Map<string, Choice[]>();

export function zoneName(zone: string): string {
  const offset = parseOffset(zone);
  if (offset !== undefined) return `UTC${formatOffset(offset)}`;
  return renamed[zone] ?? zone;
}

export function offsetName(time: number, zone: string): string {
  return `UTC${formatOffset(offsetAt(time, zone))}`;
}

/** Every zone and the current one, each with the offset that it has at a moment, or else now. */
export function zoneChoices(current: string, moment: Date | null | undefined): Choice[] {
  const key = `${current} ${moment?.getTime()}`;
  if (!lists.has(key)) lists.clear();
  return cached(lists, key, () => {
    const time = moment?.getTime() ?? Date.now();
    const zones = ["UTC", ...Intl.supportedValuesOf("timeZone"), current];
    const byName = new Map(zones.map((zone) => [zoneName(zone), zone]));
    return [...byName]
      .sort(([a], [b]) => a.localeCompare(b, "en"))
      .map(([name, zone]) => {
        return { key: zone, value: zone, label: `${name} (${offsetName(time, zone)})` };
      });
  });
}
