import type { AdminMessages } from "../../en/admin.js";
import { plural } from "../../plural.js";

export const admin: AdminMessages = {
  navigation: "Ressourcen",
  breadcrumb: "Navigationspfad",
  loading: "Wird geladen…",
  noResources: "Hier ist nichts für Sie freigegeben. Bitten Sie einen Administrator um Zugriff.",
  unknownPage: "Diese Seite gibt es nicht",
  unknownPageAdvice: "Prüfen Sie die Adresse oder kehren Sie zur Startseite zurück.",
  goToStart: "Zur Startseite",
  backToList: "Zurück zur Liste",
  crashed: "Diese Seite funktioniert nicht mehr",
  retry: "Erneut versuchen",
  cancel: "Abbrechen",
  close: "Schließen",
  dismiss: "Ausblenden",

  newRecord: "Neuer Datensatz",
  newOfKind: (kind) => `${kind} erstellen`,
  recordById: (id) => `Nr. ${id}`,
  missingRecord: (id) => `${id} (nicht gefunden)`,
  open: "Öffnen",
  openRecord: (record) => `${record} öffnen`,
  edit: "Bearbeiten",
  editRecord: (record) => `${record} bearbeiten`,
  duplicate: "Duplizieren",
  delete: "Löschen",
  deleteRecord: (record) => `${record} löschen`,
  create: "Erstellen",
  save: "Speichern",
  created: (record) => `${record} erstellt`,
  saved: (record) => `${record} gespeichert`,
  deleted: (record) => `${record} gelöscht`,
  notDeleted: (record) => `${record} konnte nicht gelöscht werden`,
  notSaved: "Ihre Änderungen wurden nicht gespeichert",
  undo: "Rückgängig",

  emptyList: "Noch keine Datensätze",
  emptyListAdvice: "Erstellen Sie den ersten oder importieren Sie eine CSV-Datei.",
  totalUnknown: "Der Server zählt seine Datensätze nicht. Es kann daher mehr geben als angezeigt.",
  lookUpAdvice:
    "Diese Datensätze lassen sich nicht auflisten. Geben Sie eine Kennung ein, um einen zu öffnen.",
  referredBy: (resource, field) => `${resource} (${field})`,
  viewAll: "Alle anzeigen",
  noRelated: "Noch keine",

  notFound: "Diesen Datensatz gibt es nicht",
  notFoundAdvice: "Möglicherweise wurde er gelöscht oder die Adresse ist falsch.",
  forbidden: "Dafür fehlt Ihnen die Berechtigung",
  forbiddenAdvice: "Bitten Sie einen Administrator um Zugriff.",
  unauthorized: "Sie sind nicht angemeldet",
  unauthorizedAdvice:
    "Melden Sie sich in einem anderen Tab neu an und versuchen Sie es dann hier erneut.",
  offline: "Der Server ist nicht erreichbar",
  offlineAdvice: "Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.",
  timeout: "Der Server hat nicht rechtzeitig geantwortet",
  serverFailed: "Auf dem Server ist ein Problem aufgetreten",
  tryLaterAdvice: "Versuchen Sie es gleich noch einmal.",
  storageFull: "Es ist kein Speicherplatz mehr frei",
  storageFullAdvice: "Geben Sie Speicherplatz frei und versuchen Sie es erneut.",
  tooManyRows: "Es gibt zu viele Datensätze, um so zu sortieren oder zu filtern",
  tooManyRowsAdvice:
    "Entfernen Sie die letzte Sortierung, die letzte Suche oder den letzten Filter.",
  resetList: "Liste zurücksetzen",
  refused: "Der Server hat die Anfrage abgelehnt",
  duplicateId: "Ein anderer Datensatz hat bereits diese Kennung",
  conflict: "Es gibt einen Konflikt mit den gespeicherten Daten",
  failed: "Etwas ist schiefgelaufen",
  explanation: (title, rest) => (rest ? `${title}. ${rest}` : title),
  showingOld: "Die Anzeige ist möglicherweise nicht aktuell.",
  nothingLost: "Ihre Eingaben sind noch da.",
  mayHaveBeenCreated:
    "Der Datensatz wurde möglicherweise trotzdem erstellt. Suchen Sie ihn in einem anderen Tab, bevor Sie es erneut versuchen.",

  changedElsewhere:
    "Eine andere Person hat diesen Datensatz geändert. Beim Speichern bleiben deren und Ihre Änderungen erhalten.",
  deletedElsewhere: "Eine andere Person hat diesen Datensatz gelöscht. Ihre Eingaben sind noch da.",
  saveAsNew: "Als neuen Datensatz speichern",
  clashTitle: "Eine andere Person hat dieselben Felder geändert",
  clashAdvice:
    "Wählen Sie, welcher Wert gelten soll. Alle übrigen Änderungen beider Seiten bleiben erhalten.",
  clashPending:
    "Noch nicht gespeichert: Eine andere Person hat dieselben Felder geändert. Speichern Sie erneut, um zu wählen, welche Werte gelten sollen.",
  mine: "Mein Wert",
  theirs: "Anderer Wert",
  noValue: "Leer",
  hiddenValue: "Verborgen",
  saveChoices: "Mit diesen Werten speichern",
  keepEditing: "Weiter bearbeiten",
  leaveTitle: "Ohne Speichern verlassen?",
  leaveAdvice: "Ihre Änderungen gehen verloren.",
  leave: "Änderungen verwerfen",

  finding: "Datensätze werden gesucht…",
  progress: (done, total) => `${done.toLocaleString("de")} von ${total.toLocaleString("de")}`,
  stop: "Stoppen",
  bulkDeleteTitle: (count) =>
    plural("de", count, { one: "# Datensatz löschen?", other: "# Datensätze löschen?" }),
  bulkDeleteAdvice: "Dies kann nicht rückgängig gemacht werden.",
  bulkDelete: (count) =>
    plural("de", count, { one: "# Datensatz löschen", other: "# Datensätze löschen" }),
  bulkDeleted: (count) =>
    plural("de", count, { one: "# Datensatz gelöscht", other: "# Datensätze gelöscht" }),
  bulkEditTitle: (count) =>
    plural("de", count, { one: "# Datensatz bearbeiten", other: "# Datensätze bearbeiten" }),
  bulkEditField: "Zu änderndes Feld",
  bulkEditChoose: "Feld auswählen",
  bulkEditAdvice: "Ohne Eingabe wird das Feld geleert. Andere Felder bleiben unverändert.",
  bulkEdit: (count) =>
    plural("de", count, { one: "# Datensatz aktualisieren", other: "# Datensätze aktualisieren" }),
  bulkEdited: (count) =>
    plural("de", count, { one: "# Datensatz aktualisiert", other: "# Datensätze aktualisiert" }),
  notAllowedCount: (count) =>
    plural("de", count, {
      one: "# ausgewählter Datensatz wird ausgelassen, da Ihnen die Berechtigung fehlt.",
      other: "# ausgewählte Datensätze werden ausgelassen, da Ihnen die Berechtigung fehlt.",
    }),
  failedCount: (count) =>
    plural("de", count, { one: "# fehlgeschlagen", other: "# fehlgeschlagen" }),
  skippedCount: (count) =>
    plural("de", count, { one: "# nicht verarbeitet", other: "# nicht verarbeitet" }),
  andMore: (count) => plural("de", count, { one: "Und # weiterer", other: "Und # weitere" }),
  retryRest: "Rest erneut versuchen",
  record: "Datensatz",
  problem: "Problem",
  fieldProblem: (field, message) => `${field}: ${message}`,

  export: "Exportieren",
  exportTitle: "Als CSV exportieren",
  exported: (count) =>
    plural("de", count, { one: "# Datensatz exportiert", other: "# Datensätze exportiert" }),
  notExported: "Es wurde nichts exportiert",
  import: "Importieren",
  notImported: "Es wurde nichts importiert",
  importTitle: "Aus CSV importieren",
  importFile: (name) => `${name} importieren`,
  importAdvice: "Jede Zeile wird zu einem neuen Datensatz. Es wurde noch nichts gespeichert.",
  reading: "Datei wird gelesen…",
  importColumns: "Spalten",
  columnInFile: "Spalte in der Datei",
  columnExample: "Beispiel",
  columnField: "Feld",
  fieldForColumn: (column) => `Feld für „${column}“`,
  unnamedColumn: (position) => `Spalte ${position.toLocaleString("de")}`,
  skipColumn: "Nicht importieren",
  fileFormat: "Format der Datei",
  undecided: "Bitte wählen",
  dateOrder: "Datumsformat",
  dayFirst: "Tag zuerst (31/12/2027)",
  monthFirst: "Monat zuerst (12/31/2027)",
  decimalMark: "Dezimaltrennzeichen",
  decimalPoint: "Punkt (1,234.5)",
  decimalComma: "Komma (1.234,5)",
  firstYear: "Zweistellige Jahre stehen für",
  yearRange: (first, last) => `${first} bis ${last}`,
  encoding: "Zeichencodierung",
  detect: "Aus der Datei erkennen",
  rowsReady: (count) =>
    plural("de", count, { one: "# Zeile ist bereit", other: "# Zeilen sind bereit" }),
  rowsWithErrors: (count) =>
    plural("de", count, {
      one: "# Zeile enthält Fehler und wird ausgelassen",
      other: "# Zeilen enthalten Fehler und werden ausgelassen",
    }),
  row: "Zeile",
  unknownReference: (id) => `Es gibt keinen Datensatz mit der Kennung ${id}`,
  importRows: (count) =>
    plural("de", count, { one: "# Zeile importieren", other: "# Zeilen importieren" }),
  imported: (count) =>
    plural("de", count, { one: "# Zeile importiert", other: "# Zeilen importiert" }),
  notAttempted: "Nicht verarbeitet",
  downloadRejected: "Abgelehnte Zeilen herunterladen",
};
