import type { DataMessages } from "../../en/data.js";
import { isolate } from "./isolate.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `حجم هذا الملف أكبر من ${megabytes.toLocaleString("ar")} ميغابايت. قسّمه إلى ملفات أصغر`,
  fileEmpty: "هذا الملف فارغ",
  fileIsWorkbook: "هذا مصنّف أو أرشيف وليس ملف CSV. احفظه بتنسيق CSV أولًا",
  fileNotText: "هذا ليس ملف CSV: محتواه ليس نصًا",
  unknownEncoding:
    "ترميز هذا الملف ليس UTF-8 ولا UTF-16 ولا Windows-1252. احفظه بترميز UTF-8 أو اختر ترميز النص",
  damagedText: (line, encoding) =>
    `السطر ${line.toLocaleString("ar")} غير صالح بترميز ${isolate(encoding)}. احفظ الملف بترميز UTF-8 أو اختر ترميز النص`,
  noHeaderMatches: (labels) =>
    `لا يطابق أي عنوان في هذا الملف حقلًا. من العناوين المتوقعة: ${labels.join("، ")}`,
  brokenHeader: (row) =>
    `توجد علامة اقتباس في غير موضعها أو غير مغلقة في صف العناوين (الصف ${row.toLocaleString("ar")})`,
  fieldMatchedTwice: (label) => `تم ربط أكثر من عمود بالحقل ${label}`,
  missingColumn: (label) => `لا يحتوي الملف على عمود للحقل المطلوب ${label}`,

  brokenQuotes:
    "توجد في هذا الصف علامة اقتباس في غير موضعها أو غير مغلقة، لذا ربما اندمجت فيه الصفوف التالية",
  extraCells: (found, expected) =>
    `عدد الخلايا في هذا الصف ${found.toLocaleString("ar")}، وفي صف العناوين ${expected.toLocaleString("ar")}. ضع النص الذي يحتوي على الفاصل بين علامتي اقتباس`,

  unreadable: (text, problem) => `تتعذّر قراءة «${isolate(text)}». ${problem}`,
  ambiguousDate: (text, dayFirst, monthFirst) =>
    `قد تعني القيمة «${isolate(text)}» ${isolate(dayFirst)} أو ${isolate(monthFirst)}. اختر تنسيق التواريخ`,
  ambiguousNumber: (text) =>
    `قد تكون العلامة في «${isolate(text)}» فاصلًا عشريًا أو فاصل آلاف. اختر الفاصل العشري`,
  shortYear: (text) =>
    `السنة في «${isolate(text)}» لا تحدد القرن. اكتبها كاملة أو اختر نطاق السنوات المكتوبة برقمين`,
  skippedTime: (text, zone) =>
    `الوقت «${isolate(text)}» غير موجود في المنطقة الزمنية ${isolate(zone)} بسبب تغيير الساعة`,
  serialDate: "نسّق العمود كتواريخ في جدول البيانات ثم احفظه مرة أخرى",
  invalidJson: "اكتب هذه القيمة بتنسيق JSON",
};
