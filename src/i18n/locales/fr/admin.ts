import type { AdminMessages } from "../../en/admin.js";
import { plural } from "../../plural.js";

export const admin: AdminMessages = {
  navigation: "Ressources",
  breadcrumb: "Fil d’Ariane",
  loading: "Chargement…",
  noResources: "Aucun contenu ne vous est accessible. Demandez l’accès à un administrateur.",
  unknownPage: "Cette page n’existe pas",
  unknownPageAdvice: "Vérifiez l’adresse ou revenez à l’accueil.",
  goToStart: "Aller à l’accueil",
  backToList: "Retour à la liste",
  crashed: "Cette page a cessé de fonctionner",
  retry: "Réessayer",
  cancel: "Annuler",
  close: "Fermer",
  dismiss: "Masquer",

  newRecord: "Nouvel enregistrement",
  newOfKind: (kind) => `Créer\u00a0: ${kind}`,
  recordById: (id) => `N°\u00a0${id}`,
  missingRecord: (id) => `${id} (introuvable)`,
  open: "Ouvrir",
  openRecord: (record) => `Ouvrir ${record}`,
  edit: "Modifier",
  editRecord: (record) => `Modifier ${record}`,
  duplicate: "Dupliquer",
  delete: "Supprimer",
  deleteRecord: (record) => `Supprimer ${record}`,
  create: "Créer",
  save: "Enregistrer",
  created: (record) => `Création effectuée\u00a0: ${record}`,
  saved: (record) => `Modifications enregistrées\u00a0: ${record}`,
  deleted: (record) => `Suppression effectuée\u00a0: ${record}`,
  notDeleted: (record) => `Impossible de supprimer ${record}`,
  notSaved: "Vos modifications n’ont pas été enregistrées",
  undo: "Annuler",

  emptyList: "Aucun enregistrement pour l’instant",
  emptyListAdvice: "Créez le premier ou importez un fichier CSV.",
  totalUnknown:
    "Le serveur ne compte pas ses enregistrements\u00a0: il peut y en avoir plus que le total affiché.",
  lookUpAdvice:
    "Ces enregistrements ne peuvent pas être listés. Saisissez un identifiant pour en ouvrir un.",
  referredBy: (resource, field) => `${resource} (${field})`,
  viewAll: "Tout afficher",
  noRelated: "Rien pour l’instant",

  notFound: "Cet enregistrement n’existe pas",
  notFoundAdvice: "Il a peut-être été supprimé, ou l’adresse est incorrecte.",
  forbidden: "Vous n’avez pas l’autorisation nécessaire",
  forbiddenAdvice: "Demandez l’accès à un administrateur.",
  unauthorized: "Aucune session n’est ouverte",
  unauthorizedAdvice: "Reconnectez-vous dans un autre onglet, puis réessayez ici.",
  offline: "Le serveur est injoignable",
  offlineAdvice: "Vérifiez votre connexion, puis réessayez.",
  timeout: "Le serveur a mis trop de temps à répondre",
  serverFailed: "Le serveur a rencontré un problème",
  tryLaterAdvice: "Réessayez dans un instant.",
  storageFull: "L’espace de stockage est plein",
  storageFullAdvice: "Libérez de l’espace, puis réessayez.",
  tooManyRows: "Il y a trop d’enregistrements pour trier ou filtrer ainsi",
  tooManyRowsAdvice: "Retirez le dernier tri, la dernière recherche ou le dernier filtre.",
  resetList: "Réinitialiser la liste",
  incomplete: "Impossible de lire tous les enregistrements",
  incompleteAdvice: "Ils changent sans cesse, ou les pages du serveur en omettent.",
  stillThere: "Le serveur a répondu, mais n’a pas supprimé l’enregistrement",
  stillThereAdvice: "Votre session a peut-être expiré, ou vous n’avez pas l’autorisation.",
  throttled: "Le serveur reçoit trop de requêtes",
  refused: "Le serveur a refusé la demande",
  duplicateId: "Un autre enregistrement a déjà cet identifiant",
  conflict: "Il y a un conflit avec les données enregistrées",
  failed: "Une erreur s’est produite",
  explanation: (title, rest) => (rest ? `${title}. ${rest}` : title),
  showingOld: "Les données affichées ne sont peut-être plus à jour.",
  nothingLost: "Votre saisie est conservée.",
  mayHaveBeenCreated:
    "L’enregistrement a peut-être été créé malgré tout. Cherchez-le dans un autre onglet avant de réessayer.",

  mayHaveBeenSaved: "La modification a peut-être tout de même été effectuée.",
  storedOtherwise: (fields) => `Le serveur a enregistré une autre valeur pour : ${fields}`,
  oldValuesAdvice:
    "Certaines valeurs enregistrées ne conviennent pas à ce formulaire. Elles sont conservées tant que vous ne les modifiez pas.",
  fieldLocked: "Non modifiable dans cet enregistrement",
  fieldHidden: "Ne s’applique pas à cet enregistrement",
  changedElsewhere:
    "Une autre personne a modifié cet enregistrement. En enregistrant, vous conservez ses modifications et les vôtres.",
  deletedElsewhere: "Une autre personne a supprimé cet enregistrement. Votre saisie est conservée.",
  saveAsNew: "Créer un nouvel enregistrement",
  clashTitle: "Une autre personne a modifié les mêmes champs",
  clashAdvice:
    "Choisissez la valeur à garder. Toutes les autres modifications, les siennes comme les vôtres, sont conservées.",
  clashPending:
    "Pas encore enregistré\u00a0: une autre personne a modifié les mêmes champs. Enregistrez à nouveau pour choisir les valeurs à garder.",
  mine: "Ma valeur",
  theirs: "Sa valeur",
  noValue: "Vide",
  hiddenValue: "Masqué",
  saveChoices: "Enregistrer avec ces valeurs",
  keepEditing: "Continuer à modifier",
  leaveTitle: "Quitter sans enregistrer\u00a0?",
  leaveAdvice: "Vos modifications seront perdues.",
  leave: "Abandonner les modifications",

  finding: "Recherche des enregistrements…",
  progress: (done, total) => `${done.toLocaleString("fr")} sur ${total.toLocaleString("fr")}`,
  waiting: "En attente, car le serveur a demandé une pause…",
  outOfView: "Pas sur cette page",
  noLongerMatches: "Il ne correspond plus aux filtres de la liste et reste donc inchangé",
  inDoubt: "À vérifier",
  stop: "Arrêter",
  bulkDeleteTitle: (count) =>
    plural("fr", count, {
      one: "Supprimer # enregistrement\u00a0?",
      many: "Supprimer # d’enregistrements\u00a0?",
      other: "Supprimer # enregistrements\u00a0?",
    }),
  bulkDeleteAdvice: "Cette action est irréversible.",
  bulkDelete: (count) =>
    plural("fr", count, {
      one: "Supprimer # enregistrement",
      many: "Supprimer # d’enregistrements",
      other: "Supprimer # enregistrements",
    }),
  bulkDeleted: (count) =>
    plural("fr", count, {
      one: "# enregistrement supprimé",
      many: "# d’enregistrements supprimés",
      other: "# enregistrements supprimés",
    }),
  bulkEditTitle: (count) =>
    plural("fr", count, {
      one: "Modifier # enregistrement",
      many: "Modifier # d’enregistrements",
      other: "Modifier # enregistrements",
    }),
  bulkEditField: "Champ à modifier",
  bulkEditChoose: "Choisir un champ",
  bulkEditAdvice: "Laissez vide pour effacer le champ. Les autres champs restent inchangés.",
  bulkEdit: (count) =>
    plural("fr", count, {
      one: "Mettre à jour # enregistrement",
      many: "Mettre à jour # d’enregistrements",
      other: "Mettre à jour # enregistrements",
    }),
  bulkEdited: (count) =>
    plural("fr", count, {
      one: "# enregistrement mis à jour",
      many: "# d’enregistrements mis à jour",
      other: "# enregistrements mis à jour",
    }),
  notAllowedCount: (count) =>
    plural("fr", count, {
      one: "# enregistrement sélectionné est ignoré, car vous n’avez pas l’autorisation nécessaire.",
      many: "# d’enregistrements sélectionnés sont ignorés, car vous n’avez pas l’autorisation nécessaire.",
      other:
        "# enregistrements sélectionnés sont ignorés, car vous n’avez pas l’autorisation nécessaire.",
    }),
  failedCount: (count) =>
    plural("fr", count, { one: "# échec", many: "# d’échecs", other: "# échecs" }),
  skippedCount: (count) =>
    plural("fr", count, { one: "# non traité", many: "# non traités", other: "# non traités" }),
  andMore: (count) =>
    plural("fr", count, { one: "Et # autre", many: "Et # d’autres", other: "Et # autres" }),
  retryRest: "Réessayer pour le reste",
  record: "Enregistrement",
  problem: "Problème",
  fieldProblem: (field, message) => `${field}\u00a0: ${message}`,

  export: "Exporter",
  exportTitle: "Exporter au format CSV",
  exported: (count) =>
    plural("fr", count, {
      one: "# enregistrement exporté",
      many: "# d’enregistrements exportés",
      other: "# enregistrements exportés",
    }),
  notExported: "Rien n’a été exporté",
  import: "Importer",
  notImported: "Rien n’a été importé",
  importTitle: "Importer un fichier CSV",
  importFile: (name) => `Importer ${name}`,
  importAdvice: "Chaque ligne devient un nouvel enregistrement. Rien n’a encore été écrit.",
  reading: "Lecture du fichier…",
  importColumns: "Colonnes",
  columnInFile: "Colonne du fichier",
  columnExample: "Exemple",
  columnField: "Champ",
  fieldForColumn: (column) => `Champ pour «\u00a0${column}\u00a0»`,
  unnamedColumn: (position) => `Colonne ${position.toLocaleString("fr")}`,
  skipColumn: "Ne pas importer",
  fileFormat: "Format du fichier",
  undecided: "À choisir",
  dateOrder: "Format des dates",
  dayFirst: "Jour en premier (31/12/2027)",
  monthFirst: "Mois en premier (12/31/2027)",
  decimalMark: "Séparateur décimal",
  decimalPoint: "Point (1,234.5)",
  decimalComma: "Virgule (1.234,5)",
  firstYear: "Période des années à deux chiffres",
  yearRange: (first, last) => `De ${first} à ${last}`,
  encoding: "Encodage du texte",
  detect: "Détecter d’après le fichier",
  rowsReady: (count) =>
    plural("fr", count, {
      one: "# ligne prête",
      many: "# de lignes prêtes",
      other: "# lignes prêtes",
    }),
  rowsWithErrors: (count) =>
    plural("fr", count, {
      one: "# ligne contient des erreurs et sera ignorée",
      many: "# de lignes contiennent des erreurs et seront ignorées",
      other: "# lignes contiennent des erreurs et seront ignorées",
    }),
  row: "Ligne",
  unknownReference: (id) => `Aucun enregistrement n’a l’identifiant ${id}`,
  importRows: (count) =>
    plural("fr", count, {
      one: "Importer # ligne",
      many: "Importer # de lignes",
      other: "Importer # lignes",
    }),
  imported: (count) =>
    plural("fr", count, {
      one: "# ligne importée",
      many: "# de lignes importées",
      other: "# lignes importées",
    }),
  notAttempted: "Non traité",
  downloadRejected: "Télécharger les lignes rejetées",
};
