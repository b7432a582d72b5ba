import type { ValidationMessages } from "../../en/validation.js";
import { plural } from "../../plural.js";

export const validation: ValidationMessages = {
  required: "Dies ist ein Pflichtfeld",
  mustTick: "Aktivieren Sie dieses Kästchen, um fortzufahren",
  invalid: "Dieser Wert ist ungültig",
  tooDeep: (limit) => `Zu tief verschachtelt für die Prüfung. Die Grenze liegt bei ${limit} Ebenen`,
  notChecked:
    "Die Prüfung ist fehlgeschlagen. Kontrollieren Sie Ihre Eingaben oder versuchen Sie es erneut",
  notAllowed: "Dieser Wert ist nicht zulässig",
  unknownKey: "Dieser Eintrag ist hier nicht zulässig",
  badKey: "Dieser Name ist nicht zulässig",
  choice: "Wählen Sie eine der Optionen",
  constant: (value) => `Der Wert muss ${value} sein`,
  ambiguous: "Die Eingabe passt zu mehreren Alternativen. Füllen Sie nur eine aus",
  oneRequired: (labels) => `Füllen Sie mindestens eines dieser Felder aus: ${labels.join(", ")}`,
  notTogether: (labels) => `Lassen Sie mindestens eines dieser Felder leer: ${labels.join(", ")}`,
  computed: (value) => `Das Ergebnis sollte ${value} sein`,

  text: "Geben Sie Text ein",
  number: "Geben Sie eine Zahl ein",
  integer: "Geben Sie eine ganze Zahl ein",
  boolean: "Wählen Sie Ja oder Nein",
  list: "Der Wert muss eine Liste sein",
  object: "Der Wert muss eine Gruppe von Feldern sein",
  empty: "Lassen Sie dieses Feld leer",
  tooManyDigits: "Diese Zahl hat zu viele Stellen, um exakt gespeichert zu werden",

  minimum: (limit) => `Geben Sie mindestens ${limit} ein`,
  maximum: (limit) => `Geben Sie höchstens ${limit} ein`,
  above: (limit) => `Geben Sie einen Wert über ${limit} ein`,
  below: (limit) => `Geben Sie einen Wert unter ${limit} ein`,
  multipleOf: (step) => `Geben Sie ein Vielfaches von ${step} ein`,
  earliest: (limit) => `Geben Sie ${limit} oder später ein`,
  latest: (limit) => `Geben Sie ${limit} oder früher ein`,
  minLength: (count) =>
    plural("de", count, {
      one: "Geben Sie mindestens # Zeichen ein",
      other: "Geben Sie mindestens # Zeichen ein",
    }),
  maxLength: (count) =>
    plural("de", count, {
      one: "Geben Sie höchstens # Zeichen ein",
      other: "Geben Sie höchstens # Zeichen ein",
    }),
  minItems: (count) =>
    plural("de", count, {
      one: "Fügen Sie mindestens # Element hinzu",
      other: "Fügen Sie mindestens # Elemente hinzu",
    }),
  maxItems: (count) =>
    plural("de", count, {
      one: "Behalten Sie höchstens # Element",
      other: "Behalten Sie höchstens # Elemente",
    }),
  minEntries: (count) =>
    plural("de", count, {
      one: "Füllen Sie mindestens # Eintrag aus",
      other: "Füllen Sie mindestens # Einträge aus",
    }),
  maxEntries: (count) =>
    plural("de", count, {
      one: "Behalten Sie höchstens # Eintrag",
      other: "Behalten Sie höchstens # Einträge",
    }),
  minContains: (count) =>
    plural("de", count, {
      one: "Nehmen Sie mindestens # Element der geforderten Art auf",
      other: "Nehmen Sie mindestens # Elemente der geforderten Art auf",
    }),
  maxContains: (count) =>
    plural("de", count, {
      one: "Nehmen Sie höchstens # Element dieser Art auf",
      other: "Nehmen Sie höchstens # Elemente dieser Art auf",
    }),
  repeated: "Dieser Wert ist bereits in der Liste",

  pattern: (pattern) => `Die Eingabe muss dem Muster ${pattern} entsprechen`,
  format: (format) => `Geben Sie einen gültigen Wert im Format ${format} ein`,
  email: "Geben Sie eine E-Mail-Adresse ein, z.\u00a0B. name@example.com",
  url: "Geben Sie eine vollständige Adresse ein, z.\u00a0B. https://example.com",
  date: "Geben Sie ein gültiges Datum ein",
  time: "Geben Sie eine gültige Uhrzeit ein",
  timeOffset:
    "Dieser Uhrzeit fehlt der Abstand zu UTC. Geben Sie sie erneut ein, um ihn zu ergänzen",
  moment: "Geben Sie ein gültiges Datum mit Uhrzeit ein",
  phone: "Geben Sie eine gültige Telefonnummer ein",
  passport: "Geben Sie eine gültige Reisepassnummer ein",
  digits: "Geben Sie nur Ziffern ein",
  code: (count) =>
    plural("de", count, { one: "Geben Sie # Ziffer ein", other: "Geben Sie # Ziffern ein" }),
  mask: (shape) => `Füllen Sie alle Stellen aus: ${shape}`,
  fileTooLarge: (name, limit) => `${name} ist größer als ${limit}`,
  fileType: (name) => `${name} hat keinen zulässigen Dateityp`,

  yes: "Ja",
  no: "Nein",
  none: "Kein Wert",
  rating: (count, max) => `${count} von ${max}`,
  emptyText: "Leerer Text",
  color: "Geben Sie eine Farbe wie 3366ff ein",
  imageAddress: "Geben Sie eine Webadresse ein oder wählen Sie ein Bild aus",
  brokenImage: "Das Bild konnte nicht geladen werden",
  image: "Bild",
  file: "Datei",
};
