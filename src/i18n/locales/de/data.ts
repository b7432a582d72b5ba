import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Diese Datei ist größer als ${megabytes.toLocaleString("de")} MB. Teilen Sie sie in kleinere Dateien auf`,
  fileEmpty: "Diese Datei ist leer",
  fileIsWorkbook:
    "Dies ist eine Arbeitsmappe oder ein Archiv, keine CSV-Datei. Speichern Sie die Daten zuerst als CSV",
  fileNotText: "Dies ist keine CSV-Datei: Sie enthält keinen Text",
  notWorkbook: "Dies ist keine Excel-Arbeitsmappe. Speichern Sie die Datei als .xlsx oder als CSV",
  workbookOld:
    "Diese Datei hat ein altes Office-Format wie .xls. Speichern Sie sie als .xlsx oder als CSV",
  workbookEncrypted: "Diese Arbeitsmappe ist verschlüsselt. Speichern Sie eine Kopie ohne Kennwort",
  workbookDamaged:
    "Diese Arbeitsmappe ist beschädigt oder unvollständig. Speichern Sie sie erneut oder laden Sie sie noch einmal herunter",
  workbookTooLarge: (megabytes) =>
    `Diese Arbeitsmappe ist entpackt größer als ${megabytes.toLocaleString("de")} MB. Teilen Sie sie in kleinere auf`,
  sheetTooLarge: (most) =>
    `Dieses Blatt umfasst mehr als ${most.toLocaleString("de")} Zellen. Teilen Sie es in kleinere auf`,
  noSuchSheet: (name, sheets) =>
    `Diese Arbeitsmappe hat kein Blatt „${name}“. Ihre Blätter sind: ${sheets.join(", ")}`,
  emptyHeader: (row) =>
    `Zeile ${row.toLocaleString("de")} ist leer und kann nicht die Kopfzeile sein`,
  unknownEncoding:
    "Die Zeichencodierung dieser Datei wurde nicht erkannt. Speichern Sie sie als UTF-8 oder wählen Sie die Zeichencodierung",
  damagedText: (line, encoding) =>
    `Zeile ${line.toLocaleString("de")} ist kein gültiges ${encoding}. Speichern Sie die Datei als UTF-8 oder wählen Sie die Zeichencodierung`,
  noHeaderMatches: (labels) =>
    `Keine Überschrift in dieser Datei passt zu einem Feld. Erwartet werden Überschriften wie: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Ein Anführungszeichen in der Kopfzeile (Zeile ${row.toLocaleString("de")}) steht an der falschen Stelle oder wird nicht geschlossen`,
  fieldMatchedTwice: (label) => `Dem Feld „${label}“ sind mehrere Spalten zugeordnet`,
  missingColumn: (label) => `Die Datei hat keine Spalte für das Pflichtfeld „${label}“`,

  brokenQuotes:
    "Ein Anführungszeichen in dieser Zeile oder direkt darüber steht an der falschen Stelle oder wird nicht geschlossen",
  underOtherHeader: (row) =>
    `Diese Zeile folgt auf eine zweite Kopfzeile (Zeile ${row.toLocaleString("de")}) mit anderen Spalten. Importieren Sie diesen Teil getrennt`,
  cellOutsideTable: "Diese Zeile hat einen Wert hinter der letzten Spalte der Tabelle",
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
  otherCurrency: (currency) => `Der Betrag muss in ${currency} angegeben sein`,
  serialDate:
    "Formatieren Sie die Spalte in der Tabellenkalkulation als Datum und speichern Sie erneut",
  invalidJson: "Schreiben Sie diesen Wert als JSON",
  formulaFailed: (text) =>
    `Diese Zelle enthält den Fehler ${text}. Korrigieren Sie ihn in der Tabellenkalkulation`,
  formulaUnsaved:
    "Für die Formel in dieser Zelle ist kein Wert gespeichert. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie erneut",
  tooDeep: (most) => `Er ist tiefer als ${most.toLocaleString("de")} Ebenen verschachtelt`,
  unwritable: (name, problem) => `Ein Wert von „${name}“ kann nicht geschrieben werden. ${problem}`,
  textTooLong: (most) =>
    `Eine Zelle einer Arbeitsmappe fasst höchstens ${most.toLocaleString("de")} Zeichen. Exportieren Sie stattdessen als CSV`,
  tooManyForSheet: (mostRows, mostColumns) =>
    `Ein Blatt fasst höchstens ${mostRows.toLocaleString("de")} Zeilen und ${mostColumns.toLocaleString("de")} Spalten. Exportieren Sie stattdessen als CSV`,
};
