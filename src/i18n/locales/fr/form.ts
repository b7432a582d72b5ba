import type { FormMessages } from "../../en/form.js";
import { plural } from "../../plural.js";

export const form: FormMessages = {
  submit: "Envoyer",
  submitFailed: "L’enregistrement a échoué. Votre saisie est conservée",
  problems: (count) =>
    plural("fr", count, {
      one: "Il y a # problème",
      many: "Il y a # de problèmes",
      other: "Il y a # problèmes",
    }),
  moreProblems: (count) =>
    plural("fr", count, { one: "et # autre", many: "et # d’autres", other: "et # autres" }),
  problemCount: (count) =>
    plural("fr", count, { one: "# problème", many: "# de problèmes", other: "# problèmes" }),
  problemAt: (place, message) => `${place}\u00a0: ${message}`,
  checking: "Vérification…",
  checkFailed: "La vérification a échoué. Réessayez",
  widgetFailed: "Impossible d’afficher ce champ. Sa valeur est conservée",
  retry: "Réessayer",
  about: (label) => `À propos de «\u00a0${label}\u00a0»`,

  value: "Valeur",
  item: (label, position) => `${label} ${position.toLocaleString("fr")}`,
  unnamedItem: "Élément",
  noItems: "Rien pour l’instant",
  add: "Ajouter",
  addTo: (label) => `Ajouter à «\u00a0${label}\u00a0»`,
  addNamed: (label) => `Ajouter «\u00a0${label}\u00a0»`,
  remove: (label) => `Retirer «\u00a0${label}\u00a0»`,
  duplicate: (label) => `Dupliquer «\u00a0${label}\u00a0»`,
  moveUp: (label) => `Monter «\u00a0${label}\u00a0»`,
  moveDown: (label) => `Descendre «\u00a0${label}\u00a0»`,
  moved: (position, count) =>
    `Élément déplacé en position ${position.toLocaleString("fr")} sur ${count.toLocaleString("fr")}`,
  removed: (label) => `Élément retiré\u00a0: ${label}`,
  actions: "Actions",
  clear: "Effacer",

  addEntry: "Ajouter une entrée",
  entryName: "Nom",
  nameOf: (label) => `Nom de «\u00a0${label}\u00a0»`,
  newEntry: "Nouvelle entrée",
  nameMissing: "Donnez un nom à cette entrée",
  nameTaken: "Une autre entrée porte déjà ce nom",
  detailsOf: (label) => `Détails de ${label}`,
  loadedBlank:
    "La valeur enregistrée est vide, ce qui n’est pas permis ici. Saisissez une valeur ou effacez-la",
  notJson: "Ce JSON n’est pas valide",

  branchOf: (label) => `Type de «\u00a0${label}\u00a0»`,
  branch: "Type",
  noBranch: "Non défini",
  option: (position) => `Option ${position.toLocaleString("fr")}`,
  textBranch: "Texte",
  numberBranch: "Nombre",
  booleanBranch: "Oui ou non",
  choiceBranch: "Choix",
  taggedBranch: (label, value) => `${label}\u00a0: ${value}`,
  listBranch: "Liste",
  objectBranch: "Objet",

  next: "Suivant",
  back: "Retour",
  steps: "Étapes",
  step: (position, count, title) =>
    `Étape ${position.toLocaleString("fr")} sur ${count.toLocaleString("fr")}\u00a0: ${title}`,

  draftRestored: "Vos modifications non envoyées ont été restaurées",
  discardDraft: "Les abandonner",
  draftUnreadable: "Un brouillon enregistré était illisible et a été mis de côté",
  draftNotSaved:
    "Vos modifications ne peuvent pas être enregistrées comme brouillon dans ce navigateur",
};
