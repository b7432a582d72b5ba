import { plural } from "../../plural.js";

// The dual is written in the genitive, so each of these must follow a preposition or a verbal noun.

export function characters(count: number): string {
  return plural("ar", count, {
    zero: "# حرف",
    one: "حرف واحد",
    two: "حرفين",
    few: "# أحرف",
    many: "# حرفًا",
    other: "# حرف",
  });
}

export function digits(count: number): string {
  return plural("ar", count, {
    zero: "# رقم",
    one: "رقم واحد",
    two: "رقمين",
    few: "# أرقام",
    many: "# رقمًا",
    other: "# رقم",
  });
}

export function entries(count: number): string {
  return plural("ar", count, {
    zero: "# إدخال",
    one: "إدخال واحد",
    two: "إدخالين",
    few: "# إدخالات",
    many: "# إدخالًا",
    other: "# إدخال",
  });
}

export function files(count: number): string {
  return plural("ar", count, {
    zero: "# ملف",
    one: "ملف واحد",
    two: "ملفين",
    few: "# ملفات",
    many: "# ملفًا",
    other: "# ملف",
  });
}

export function items(count: number): string {
  return plural("ar", count, {
    zero: "# عنصر",
    one: "عنصر واحد",
    two: "عنصرين",
    few: "# عناصر",
    many: "# عنصرًا",
    other: "# عنصر",
  });
}

export function records(count: number): string {
  return plural("ar", count, {
    zero: "# سجل",
    one: "سجل واحد",
    two: "سجلين",
    few: "# سجلات",
    many: "# سجلًا",
    other: "# سجل",
  });
}

export function rows(count: number): string {
  return plural("ar", count, {
    zero: "# صف",
    one: "صف واحد",
    two: "صفين",
    few: "# صفوف",
    many: "# صفًا",
    other: "# صف",
  });
}
