/** The deepest value that one cell can hold. A deeper one could overflow the stack. */
export const mostLevels = 200;

export function isTooDeep(value: unknown, levelsLeft = mostLevels): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levelsLeft === 0 || Object.values(value).some((one) => isTooDeep(one, levelsLeft - 1));
}
