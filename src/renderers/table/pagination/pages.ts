export function countPages(records: number, perPage: number): number {
  return Math.max(Math.ceil(records / perPage), 1);
}
