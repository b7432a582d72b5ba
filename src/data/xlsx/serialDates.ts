// A workbook holds a date as the number of days since its epoch, with the time as the fraction.

const dayLength = 86_400_000;
const epoch1900 = Date.UTC(1899, 11, 30);
const epoch1904 = Date.UTC(1904, 0, 1);
/** Excel counts a 29 February 1900 that never was, so spreadsheets disagree on earlier days. */
const firstSharedSerial = 61;
const lastClock = Date.UTC(10_000, 0) - 1;

/** A wall time in milliseconds, counted as if it were in UTC. Undefined past the calendar's ends. */
export function serialToClock(serial: number, is1904: boolean): number | undefined {
  const days = !is1904 && serial > 0 && serial < firstSharedSerial - 1 ? serial + 1 : serial;
  const clock = (is1904 ? epoch1904 : epoch1900) + Math.round(days * dayLength);
  return clock >= Date.UTC(1000, 0) && clock <= lastClock ? clock : undefined;
}

/** Undefined for a wall time that a workbook can't hold as a date. */
export function clockToSerial(clock: number): number | undefined {
  const serial = (clock - epoch1900) / dayLength;
  return serial >= firstSharedSerial && clock <= lastClock ? serial : undefined;
}
