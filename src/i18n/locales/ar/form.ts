import type { FormMessages } from "../../en/form.js";
import { plural } from "../../plural.js";
import { isolate } from "./isolate.js";

export const form: FormMessages = {
  submit: "إرسال",
  submitFailed: "تعذّر الحفظ. ما أدخلته لا يزال موجودًا",
  problems: (count) =>
    plural("ar", count, {
      zero: "لا توجد مشكلات",
      one: "توجد مشكلة واحدة",
      two: "توجد مشكلتان",
      few: "توجد # مشكلات",
      many: "توجد # مشكلة",
      other: "توجد # مشكلة",
    }),
  moreProblems: (count) =>
    plural("ar", count, {
      zero: "ولا مشكلات أخرى",
      one: "ومشكلة أخرى",
      two: "ومشكلتان أخريان",
      few: "و# مشكلات أخرى",
      many: "و# مشكلة أخرى",
      other: "و# مشكلة أخرى",
    }),
  problemCount: (count) =>
    plural("ar", count, {
      zero: "لا مشكلات",
      one: "مشكلة واحدة",
      two: "مشكلتان",
      few: "# مشكلات",
      many: "# مشكلة",
      other: "# مشكلة",
    }),
  problemAt: (place, message) => `${isolate(place)}: ${message}`,
  checking: "جارٍ التحقق…",
  checkFailed: "تعذّر التحقق. أعد المحاولة",
  widgetFailed: "تعذّر عرض هذا الحقل. قيمته لا تزال محفوظة",
  retry: "إعادة المحاولة",
  about: (label) => `حول ${label}`,

  value: "القيمة",
  item: (label, position) => `${label} ${position.toLocaleString("ar")}`,
  unnamedItem: "عنصر",
  noItems: "لا يوجد شيء بعد",
  add: "إضافة",
  addTo: (label) => `إضافة إلى ${label}`,
  addNamed: (label) => `إضافة ${label}`,
  remove: (label) => `إزالة ${label}`,
  duplicate: (label) => `تكرار ${label}`,
  moveUp: (label) => `نقل ${label} إلى الأعلى`,
  moveDown: (label) => `نقل ${label} إلى الأسفل`,
  moved: (position, count) =>
    `تم النقل إلى الموضع ${position.toLocaleString("ar")} من ${count.toLocaleString("ar")}`,
  removed: (label) => `تمت إزالة ${label}`,
  actions: "الإجراءات",
  clear: "مسح",

  addEntry: "إضافة إدخال",
  entryName: "الاسم",
  nameOf: (label) => `اسم ${label}`,
  newEntry: "إدخال جديد",
  nameMissing: "أدخل اسمًا لهذا الإدخال",
  nameTaken: "يوجد إدخال آخر بهذا الاسم",
  detailsOf: (label) => `تفاصيل ${label}`,
  loadedBlank: "القيمة المحفوظة فارغة، وهذا غير مسموح به هنا. أدخل قيمة أو امسحها",
  notJson: "هذا ليس نص JSON صالحًا",

  branchOf: (label) => `نوع ${label}`,
  branch: "النوع",
  noBranch: "غير محدد",
  option: (position) => `الخيار ${position.toLocaleString("ar")}`,
  textBranch: "نص",
  numberBranch: "عدد",
  booleanBranch: "نعم أو لا",
  choiceBranch: "اختيار",
  taggedBranch: (label, value) => `${label}: ${value}`,
  listBranch: "قائمة",
  objectBranch: "كائن",

  next: "التالي",
  back: "السابق",
  steps: "الخطوات",
  step: (position, count, title) =>
    `الخطوة ${position.toLocaleString("ar")} من ${count.toLocaleString("ar")}: ${title}`,

  draftRestored: "تمت استعادة تغييراتك غير المرسلة",
  discardDraft: "تجاهل التغييرات",
  draftUnreadable: "تعذّرت قراءة مسودة محفوظة، فوُضعت جانبًا",
  draftNotSaved: "لا يمكن حفظ تغييراتك كمسودة في هذا المتصفح",
};
