import type { DataMessages } from "../../en/data.js";
import { isolate } from "./isolate.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `حجم هذا الملف أكبر من ${megabytes.toLocaleString("ar")} ميغابايت. قسّمه إلى ملفات أصغر`,
  fileEmpty: "هذا الملف فارغ",
  fileIsWorkbook: "هذا مصنّف أو أرشيف وليس ملف CSV. احفظه بتنسيق CSV أولًا",
  fileNotText: "هذا ليس ملف CSV: محتواه ليس نصًا",
  notWorkbook: "هذا ليس مصنّف Excel. احفظه بتنسيق xlsx أو CSV",
  workbookOld: "هذا الملف بتنسيق Office قديم مثل xls. احفظه بتنسيق xlsx أو CSV",
  workbookEncrypted: "هذا المصنّف مشفّر. احفظ نسخة بلا كلمة مرور",
  workbookDamaged: "هذا المصنّف تالف أو ناقص. احفظه أو نزّله مرة أخرى",
  workbookTooLarge: (megabytes) =>
    `يتجاوز هذا المصنّف ${megabytes.toLocaleString("ar")} ميغابايت بعد فك ضغطه. قسّمه إلى مصنّفات أصغر`,
  sheetTooLarge: (most) =>
    `يتجاوز عدد خلايا هذه الورقة ${most.toLocaleString("ar")}. قسّمها إلى أوراق أصغر`,
  noSuchSheet: (name, sheets) =>
    `لا توجد في هذا المصنّف ورقة باسم «${isolate(name)}». أوراقه هي: ${sheets.join("، ")}`,
  emptyHeader: (row) => `الصف ${row.toLocaleString("ar")} فارغ، فلا يصلح صفًا للعناوين`,
  unknownEncoding: "تعذّر التعرّف على ترميز هذا الملف. احفظه بترميز UTF-8 أو اختر ترميز النص",
  damagedText: (line, encoding) =>
    `السطر ${line.toLocaleString("ar")} غير صالح بترميز ${isolate(encoding)}. احفظ الملف بترميز UTF-8 أو اختر ترميز النص`,
  noHeaderMatches: (labels) =>
    `لا يطابق أي عنوان في هذا الملف حقلًا. من العناوين المتوقعة: ${labels.join("، ")}`,
  brokenHeader: (row) =>
    `توجد علامة اقتباس في غير موضعها أو غير مغلقة في صف العناوين (الصف ${row.toLocaleString("ar")})`,
  fieldMatchedTwice: (label) => `تم ربط أكثر من عمود بالحقل ${label}`,
  missingColumn: (label) => `لا يحتوي الملف على عمود للحقل المطلوب ${label}`,

  brokenQuotes: "توجد في هذا الصف أو فوقه مباشرة علامة اقتباس في غير موضعها أو غير مغلقة",
  underOtherHeader: (row) =>
    `يلي هذا الصف صفَّ عناوين ثانيًا بأعمدة مختلفة في الصف ${row.toLocaleString("ar")}. استورد ذلك الجزء وحده`,
  cellOutsideTable: "في هذا الصف قيمة بعد آخر عمود في الجدول",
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
  otherCurrency: (currency) => `يجب أن يكون المبلغ بعملة ${currency}`,
  serialDate: "نسّق العمود كتواريخ في جدول البيانات ثم احفظه مرة أخرى",
  invalidJson: "اكتب هذه القيمة بتنسيق JSON",
  formulaFailed: (text) => `تحتوي هذه الخلية على الخطأ ${isolate(text)}. صحّحه في جدول البيانات`,
  formulaUnsaved:
    "ليس لصيغة هذه الخلية قيمة محفوظة. افتح المصنّف في برنامج جداول بيانات واحفظه مرة أخرى",
  tooDeep: (most) => `يتجاوز عدد مستويات تداخلها ${most.toLocaleString("ar")}`,
  unwritable: (name, problem) => `تعذّرت كتابة قيمة من «${isolate(name)}». ${problem}`,
  textTooLong: (most) =>
    `أقصى عدد للأحرف في خلية المصنّف هو ${most.toLocaleString("ar")}. صدّر بتنسيق CSV بدلًا من ذلك`,
  tooManyForSheet: (mostRows, mostColumns) =>
    `أقصى عدد للصفوف في الورقة ${mostRows.toLocaleString("ar")} وللأعمدة ${mostColumns.toLocaleString("ar")}. صدّر بتنسيق CSV بدلًا من ذلك`,
};
