import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Diese Datei ist größer als ${megabytes.toLocaleString("de")} MB. Teilen Sie sie in kleinere Dateien auf`,
  fileEmpty: "Diese Datei ist leer",
  fileIsWorkbook:
    "Dies ist eine Arbeitsmappe oder ein Archiv, keine CSV-Datei. Speichern Sie die Daten zuerst als CSV",
  fileNotText: "Dies ist keine CSV-Datei: Sie enthält keinen Text",
  unknownEncoding:
    "Diese Datei ist nicht in UTF-8, UTF-16 oder Windows-1252 codiert. Speichern Sie sie als UTF-8 oder wählen Sie die Zeichencodierung",
  damagedText: (line, encoding) =>
    `Zeile ${line.toLocaleString("de")} ist kein gültiges ${encoding}. Speichern Sie die Datei als UTF-8 oder wählen Sie die Zeichencodierung`,
  noHeaderMatches: (labels) =>
    `Keine Überschrift in dieser Datei passt zu einem Feld. Erwartet werden Überschriften wie: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Ein Anführungszeichen in der Kopfzeile (Zeile ${row.toLocaleString("de")}) steht an der falschen Stelle oder wird nicht geschlossen`,
  fieldMatchedTwice: (label) => `Dem Feld „${label}“ sind mehrere Spalten zugeordnet`,
  missingColumn: (label) => `Die Datei hat keine Spalte für das Pflichtfeld „${label}“`,

  brokenQuotes:
    "Ein Anführungszeichen in dieser Zeile steht an der falschen Stelle oder wird nicht geschlossen. Die folgenden Zeilen wurden daher möglicherweise mit ihr zusammengefügt",
  extraCells: (found, expected) => {
    const cells = plural("de", found, { one: "# Zelle", other: "# Zellen" });
    return `Diese Zeile hat ${cells}, die Kopfzeile aber ${expected.toLocaleString("de")}. Setzen Sie Text, der das Trennzeichen enthält, in Anführungszeichen`;
  },

  unreadable: (text, problem) => `„${text}“ kann nicht gelesen werden. ${problem}`,
  ambiguousDate: (text, dayFirst, monthFirst) =>
    `„${text}“ kann ${dayFirst} oder ${monthFirst} bedeuten. Wählen Sie das Datumsformat`,
  ambiguousNumber: (text) =>
    `Das Zeichen in „${text}“ kann ein Dezimal- oder ein Tausendertrennzeichen sein. Wählen Sie das Dezimaltrennzeichen`,
  shortYear: (text) =>
    `Beim Jahr in „${text}“ fehlt das Jahrhundert. Schreiben Sie es aus oder wählen Sie, wofür zweistellige Jahre stehen`,
  skippedTime: (text, zone) =>
    `„${text}“ gibt es in der Zeitzone ${zone} wegen der Zeitumstellung nicht`,
  serialDate:
    "Formatieren Sie die Spalte in der Tabellenkalkulation als Datum und speichern Sie erneut",
  invalidJson: "Schreiben Sie diesen Wert als JSON",
};
