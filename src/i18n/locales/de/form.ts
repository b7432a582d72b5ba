import type { FormMessages } from "../../en/form.js";
import { plural } from "../../plural.js";

export const form: FormMessages = {
  submit: "Absenden",
  submitFailed: "Speichern fehlgeschlagen. Ihre Eingaben sind noch da",
  problems: (count) =>
    plural("de", count, { one: "Es gibt # Problem", other: "Es gibt # Probleme" }),
  moreProblems: (count) => plural("de", count, { one: "und # weiteres", other: "und # weitere" }),
  problemCount: (count) => plural("de", count, { one: "# Problem", other: "# Probleme" }),
  problemAt: (place, message) => `${place}: ${message}`,
  checking: "Wird geprüft…",
  checkFailed: "Die Prüfung ist fehlgeschlagen. Versuchen Sie es erneut",
  widgetFailed: "Dieses Feld konnte nicht angezeigt werden. Sein Wert bleibt erhalten",
  retry: "Erneut versuchen",
  about: (label) => `Info zu „${label}“`,

  value: "Wert",
  item: (label, position) => `${label} ${position.toLocaleString("de")}`,
  unnamedItem: "Element",
  noItems: "Noch nichts vorhanden",
  add: "Hinzufügen",
  addTo: (label) => `Zu „${label}“ hinzufügen`,
  addNamed: (label) => `${label} hinzufügen`,
  remove: (label) => `${label} entfernen`,
  duplicate: (label) => `${label} duplizieren`,
  moveUp: (label) => `${label} nach oben verschieben`,
  moveDown: (label) => `${label} nach unten verschieben`,
  moved: (position, count) =>
    `An Position ${position.toLocaleString("de")} von ${count.toLocaleString("de")} verschoben`,
  removed: (label) => `${label} entfernt`,
  actions: "Aktionen",
  clear: "Leeren",

  addEntry: "Eintrag hinzufügen",
  entryName: "Name",
  nameOf: (label) => `Name von „${label}“`,
  newEntry: "Neuer Eintrag",
  nameMissing: "Geben Sie diesem Eintrag einen Namen",
  nameTaken: "Ein anderer Eintrag hat bereits diesen Namen",
  detailsOf: (label) => `Details zu ${label}`,
  loadedBlank:
    "Der gespeicherte Wert ist leer, was hier nicht zulässig ist. Geben Sie einen Wert ein oder leeren Sie das Feld",
  notJson: "Das ist kein gültiges JSON",

  branchOf: (label) => `Typ von „${label}“`,
  branch: "Typ",
  noBranch: "Nicht festgelegt",
  option: (position) => `Option ${position.toLocaleString("de")}`,
  textBranch: "Text",
  numberBranch: "Zahl",
  booleanBranch: "Ja oder Nein",
  choiceBranch: "Auswahl",
  taggedBranch: (label, value) => `${label}: ${value}`,
  listBranch: "Liste",
  objectBranch: "Objekt",

  next: "Weiter",
  back: "Zurück",
  steps: "Schritte",
  step: (position, count, title) =>
    `Schritt ${position.toLocaleString("de")} von ${count.toLocaleString("de")}: ${title}`,

  draftRestored: "Ihre nicht gesendeten Änderungen wurden wiederhergestellt",
  discardDraft: "Verwerfen",
  draftUnreadable: "Ein gespeicherter Entwurf war nicht lesbar und wurde beiseitegelegt",
  draftNotSaved: "Ihre Änderungen können in diesem Browser nicht als Entwurf gespeichert werden",
};
