import type { InputMessages } from "../../en/input.js";
import { plural } from "../../plural.js";

export const input: InputMessages = {
  close: "Schließen",
  clear: "Leeren",
  retry: "Erneut versuchen",
  remove: (name) => `${name} entfernen`,
  showPassword: "Passwort anzeigen",
  hidePassword: "Passwort ausblenden",

  notANumber: "Das ist keine Zahl",
  notWhole: "Geben Sie eine ganze Zahl ein",
  tooManyDigits: "Diese Zahl hat zu viele Stellen, um exakt gespeichert zu werden",
  digitsOnly: "Geben Sie nur Ziffern ein",
  codeTooLong: (length) =>
    plural("de", length, {
      one: "Geben Sie höchstens # Zeichen ein",
      other: "Geben Sie höchstens # Zeichen ein",
    }),

  incompleteDate: "Geben Sie ein vollständiges, gültiges Datum ein",
  incompleteTime: "Geben Sie eine vollständige, gültige Uhrzeit ein",
  incompleteMoment: "Geben Sie Datum und Uhrzeit vollständig und gültig ein",
  skippedTime: (zone) =>
    `Diese Uhrzeit gibt es in der Zeitzone ${zone} nicht, da die Uhren vorgestellt werden`,
  repeatedTime: "Diese Uhrzeit kommt zweimal vor",
  earlierTime: (offset) => `Früher (${offset})`,
  laterTime: (offset) => `Später (${offset})`,
  tooEarly: (limit) => `Geben Sie ${limit} oder später ein`,
  tooLate: (limit) => `Geben Sie ${limit} oder früher ein`,
  timezone: (zone) => `Zeitzone: ${zone}`,
  searchTimezone: "Zeitzone suchen",

  shortYear: "Geben Sie das Jahr vierstellig ein",
  dateOrder: (pattern) => `Geben Sie das Datum als ${pattern} ein`,
  yearLetters: "JJJJ",
  monthLetters: "MM",
  dayLetters: "TT",
  hourLetters: "hh",
  minuteLetters: "mm",
  calendar: "Kalender",
  month: "Monat",
  year: "Jahr",
  previousMonth: "Vorheriger Monat",
  nextMonth: "Nächster Monat",
  today: "Heute",

  invalidPhone: "Geben Sie eine gültige Telefonnummer ein",
  phoneExtension: "Lassen Sie die Durchwahl weg, sie kann nicht mit der Nummer gespeichert werden",
  checkingPhone: "Diese Nummer wird noch geprüft",
  uncheckedPhone:
    "Diese Nummer konnte nicht geprüft werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut",
  country: (name) => `Land: ${name}`,
  chooseCountry: "Land auswählen",
  searchCountry: "Land suchen",

  emptyOption: "Auswählen…",
  options: "Optionen",
  showOptions: "Optionen anzeigen",
  noOptions: "Keine Ergebnisse",
  loadingOptions: "Wird geladen…",
  moreOptions: "Mehr laden",
  optionsFailed: "Die Optionen konnten nicht geladen werden",
  notAnOption: "Wählen Sie eine der Optionen",

  addTag: "Mit der Eingabetaste hinzufügen",
  pickColor: "Farbe auswählen",
  notAColor: "Geben Sie eine Farbe wie 3366ff ein",
  chooseImage: "Bild auswählen",
  imageAddress: "Bildadresse",
  embeddedImage: "Eingebettetes Bild",

  formatting: "Formatierung",
  preview: "Vorschau",
  emptyPreview: "Noch nichts anzuzeigen",
  bold: "Fett",
  italic: "Kursiv",
  heading: "Überschrift",
  link: "Link",
  code: "Code",
  quote: "Zitat",
  bulletList: "Aufzählung",
  numberedList: "Nummerierte Liste",

  chooseFile: "Datei auswählen oder hier ablegen",
  chooseFiles: "Dateien auswählen oder hier ablegen",
  noFile: "Keine Datei",
  unnamedFile: "Datei",
  uploading: (name) => `${name} wird noch geladen`,
  uploadProgress: (name) => `${name} wird geladen`,
  uploadFailed: (name) =>
    `${name} konnte nicht geladen werden. Versuchen Sie es erneut oder entfernen Sie die Datei`,
  wrongFileType: (name, accepted) =>
    `${name} wurde nicht hinzugefügt. Zulässige Dateitypen: ${accepted}`,
  fileTooLarge: (name, limit) =>
    `${name} wurde nicht hinzugefügt: Die Datei ist größer als ${limit}`,
  tooManyFiles: (name, limit) => {
    const files = plural("de", limit, { one: "# Datei", other: "# Dateien" });
    return `${name} wurde nicht hinzugefügt: Das Limit beträgt ${files}`;
  },
};
