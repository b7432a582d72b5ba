import type { InputMessages } from "../../en/input.js";
import { characters, files } from "./counts.js";
import { isolate } from "./isolate.js";

export const input: InputMessages = {
  close: "إغلاق",
  clear: "مسح",
  retry: "إعادة المحاولة",
  remove: (name) => `إزالة ${name}`,
  showPassword: "إظهار كلمة المرور",
  hidePassword: "إخفاء كلمة المرور",

  notANumber: "هذه القيمة ليست عددًا",
  notWhole: "أدخل عددًا صحيحًا",
  tooManyDigits: "خانات هذا العدد أكثر مما يمكن حفظه بدقة",
  digitsOnly: "أدخل أرقامًا فقط",
  codeTooLong: (length) => `أدخل ما لا يزيد على ${characters(length)}`,

  incompleteDate: "أدخل تاريخًا كاملًا وصالحًا",
  incompleteTime: "أدخل وقتًا كاملًا وصالحًا",
  incompleteMoment: "أدخل تاريخًا ووقتًا كاملين وصالحين",
  skippedTime: (zone) =>
    `هذا الوقت غير موجود في المنطقة الزمنية ${isolate(zone)} بسبب تقديم الساعة`,
  repeatedTime: "يتكرر هذا الوقت مرتين",
  earlierTime: (offset) => `المرة الأولى (${isolate(offset)})`,
  laterTime: (offset) => `المرة الثانية (${isolate(offset)})`,
  tooEarly: (limit) => `أدخل ${isolate(limit)} أو ما بعده`,
  tooLate: (limit) => `أدخل ${isolate(limit)} أو ما قبله`,
  timezone: (zone) => `المنطقة الزمنية: ${isolate(zone)}`,
  searchTimezone: "البحث عن منطقة زمنية",

  invalidPhone: "أدخل رقم هاتف صالحًا",
  phoneExtension: "احذف رقم التحويلة، فلا يمكن حفظه مع الرقم",
  checkingPhone: "لا يزال التحقق من هذا الرقم جاريًا",
  uncheckedPhone: "تعذّر التحقق من هذا الرقم. تحقق من اتصالك ثم أعد المحاولة",
  country: (name) => `البلد: ${name}`,
  chooseCountry: "اختر بلدًا",
  searchCountry: "البحث عن بلد",

  emptyOption: "اختر…",
  options: "الخيارات",
  showOptions: "إظهار الخيارات",
  noOptions: "لا توجد نتائج",
  loadingOptions: "جارٍ التحميل…",
  moreOptions: "تحميل المزيد",
  optionsFailed: "تعذّر تحميل الخيارات",
  notAnOption: "اختر أحد الخيارات",

  addTag: "اضغط Enter لإضافته",
  pickColor: "اختر لونًا",
  notAColor: "أدخل لونًا مثل 3366ff",
  chooseImage: "اختر صورة",
  imageAddress: "عنوان الصورة",
  embeddedImage: "صورة مضمّنة",

  formatting: "التنسيق",
  preview: "معاينة",
  emptyPreview: "لا يوجد ما يُعرض",
  bold: "غامق",
  italic: "مائل",
  heading: "عنوان",
  link: "رابط",
  code: "شيفرة",
  quote: "اقتباس",
  bulletList: "قائمة نقطية",
  numberedList: "قائمة مرقّمة",

  chooseFile: "اختر ملفًا أو أفلته هنا",
  chooseFiles: "اختر ملفات أو أفلتها هنا",
  noFile: "لا يوجد ملف",
  unnamedFile: "ملف",
  uploading: (name) => `لا يزال تحميل ${isolate(name)} جاريًا`,
  uploadProgress: (name) => `جارٍ تحميل ${isolate(name)}`,
  uploadFailed: (name) => `تعذّر تحميل ${isolate(name)}. أعد المحاولة أو أزل الملف`,
  wrongFileType: (name, accepted) =>
    `لم تتم إضافة ${isolate(name)}: الأنواع المقبولة هي ${isolate(accepted)}`,
  fileTooLarge: (name, limit) =>
    `لم تتم إضافة ${isolate(name)}: حجم الملف أكبر من ${isolate(limit)}`,
  tooManyFiles: (name, limit) => `لم تتم إضافة ${isolate(name)}: لا يُسمح بأكثر من ${files(limit)}`,
};
