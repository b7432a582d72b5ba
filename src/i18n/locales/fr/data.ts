import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Ce fichier dépasse ${megabytes.toLocaleString("fr")}\u00a0Mo. Divisez-le en fichiers plus petits`,
  fileEmpty: "Ce fichier est vide",
  fileIsWorkbook:
    "Il s’agit d’un classeur ou d’une archive, pas d’un fichier CSV. Enregistrez d’abord les données au format CSV",
  fileNotText: "Ce n’est pas un fichier CSV\u00a0: il ne contient pas de texte",
  notWorkbook: "Ce fichier n’est pas un classeur Excel. Enregistrez-le au format .xlsx ou CSV",
  workbookOld:
    "Ce fichier est dans un ancien format Office, tel que .xls. Enregistrez-le au format .xlsx ou CSV",
  workbookEncrypted: "Ce classeur est chiffré. Enregistrez une copie sans mot de passe",
  workbookDamaged:
    "Ce classeur est endommagé ou incomplet. Enregistrez-le ou téléchargez-le à nouveau",
  workbookTooLarge: (megabytes) =>
    `Ce classeur dépasse ${megabytes.toLocaleString("fr")} Mo une fois décompressé. Divisez-le en classeurs plus petits`,
  sheetTooLarge: (most) =>
    `Cette feuille dépasse la limite de cellules (${most.toLocaleString("fr")}). Divisez-la en feuilles plus petites`,
  noSuchSheet: (name, sheets) =>
    `Ce classeur n’a pas de feuille nommée «\u00a0${name}\u00a0». Ses feuilles sont\u00a0: ${sheets.join(", ")}`,
  emptyHeader: (row) =>
    `La ligne ${row.toLocaleString("fr")} est vide et ne peut pas servir d’en-tête`,
  unknownEncoding:
    "L’encodage de ce fichier n’est pas reconnu. Enregistrez-le en UTF-8 ou choisissez l’encodage du texte",
  damagedText: (line, encoding) =>
    `La ligne ${line.toLocaleString("fr")} n’est pas valide en ${encoding}. Enregistrez le fichier en UTF-8 ou choisissez l’encodage du texte`,
  noHeaderMatches: (labels) =>
    `Aucun en-tête de ce fichier ne correspond à un champ. Exemples d’en-têtes attendus\u00a0: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Un guillemet de l’en-tête, à la ligne ${row.toLocaleString("fr")}, est mal placé ou n’est pas refermé`,
  fieldMatchedTwice: (label) => `Plusieurs colonnes sont associées au champ «\u00a0${label}\u00a0»`,
  missingColumn: (label) =>
    `Le fichier n’a pas de colonne pour le champ obligatoire «\u00a0${label}\u00a0»`,

  brokenQuotes:
    "Un guillemet de cette ligne, ou juste au-dessus, est mal placé ou n’est pas refermé",
  underOtherHeader: (row) =>
    `Cette ligne suit un second en-tête, à la ligne ${row.toLocaleString("fr")}, dont les colonnes diffèrent. Importez cette partie séparément`,
  cellOutsideTable: "Cette ligne contient une valeur au-delà de la dernière colonne du tableau",
  extraCells: (found, expected) => {
    const cells = plural("fr", found, {
      one: "# cellule",
      many: "# de cellules",
      other: "# cellules",
    });
    return `Cette ligne compte ${cells}, mais l’en-tête en compte ${expected.toLocaleString("fr")}. Mettez entre guillemets le texte qui contient le séparateur`;
  },

  unreadable: (text, problem) => `Impossible de lire «\u00a0${text}\u00a0». ${problem}`,
  ambiguousDate: (text, dayFirst, monthFirst) =>
    `«\u00a0${text}\u00a0» peut désigner le ${dayFirst} ou le ${monthFirst}. Choisissez le format des dates`,
  ambiguousNumber: (text) =>
    `Le signe dans «\u00a0${text}\u00a0» peut séparer les décimales ou les milliers. Choisissez le séparateur décimal`,
  shortYear: (text) =>
    `L’année dans «\u00a0${text}\u00a0» n’indique pas le siècle. Écrivez-la en entier ou choisissez la période des années à deux chiffres`,
  skippedTime: (text, zone) =>
    `«\u00a0${text}\u00a0» n’existe pas dans le fuseau ${zone} en raison du changement d’heure`,
  otherCurrency: (currency) => `Le montant doit être en ${currency}`,
  serialDate:
    "Appliquez un format de date à la colonne dans le tableur, puis enregistrez à nouveau",
  invalidJson: "Écrivez cette valeur au format JSON",
  formulaFailed: (text) => `Cette cellule contient l’erreur ${text}. Corrigez-la dans le tableur`,
  formulaUnsaved:
    "La formule de cette cellule n’a pas de valeur enregistrée. Ouvrez le classeur dans un tableur et enregistrez-le à nouveau",
  tooDeep: (most) => `Elle compte plus de ${most.toLocaleString("fr")} niveaux d’imbrication`,
  unwritable: (name, problem) =>
    `Une valeur de «\u00a0${name}\u00a0» ne peut pas être écrite. ${problem}`,
  textTooLong: (most) =>
    `Une cellule de classeur contient au plus ${most.toLocaleString("fr")} caractères. Exportez plutôt au format CSV`,
  tooManyForSheet: (mostRows, mostColumns) =>
    `Une feuille contient au plus ${mostRows.toLocaleString("fr")} lignes et ${mostColumns.toLocaleString("fr")} colonnes. Exportez plutôt au format CSV`,
};
