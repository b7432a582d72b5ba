import type { InputMessages } from "../../en/input.js";
import { plural } from "../../plural.js";

export const input: InputMessages = {
  close: "Fermer",
  clear: "Effacer",
  retry: "Réessayer",
  remove: (name) => `Retirer ${name}`,
  showPassword: "Afficher le mot de passe",
  hidePassword: "Masquer le mot de passe",

  notANumber: "Ce n’est pas un nombre",
  notWhole: "Saisissez un nombre entier",
  tooManyDigits: "Ce nombre a trop de chiffres pour être enregistré avec exactitude",
  digitsOnly: "Saisissez uniquement des chiffres",
  codeTooLong: (length) =>
    plural("fr", length, {
      one: "Saisissez au maximum # caractère",
      many: "Saisissez au maximum # de caractères",
      other: "Saisissez au maximum # caractères",
    }),

  incompleteDate: "Saisissez une date complète et valide",
  incompleteTime: "Saisissez une heure complète et valide",
  incompleteMoment: "Saisissez une date et une heure complètes et valides",
  skippedTime: (zone) =>
    `Cette heure n’existe pas dans le fuseau ${zone} en raison du changement d’heure`,
  repeatedTime: "Cette heure survient deux fois",
  earlierTime: (offset) => `La première (${offset})`,
  laterTime: (offset) => `La seconde (${offset})`,
  tooEarly: (limit) => `Saisissez ${limit} au plus tôt`,
  tooLate: (limit) => `Saisissez ${limit} au plus tard`,
  timezone: (zone) => `Fuseau horaire\u00a0: ${zone}`,
  searchTimezone: "Rechercher un fuseau horaire",

  shortYear: "Saisissez l’année sur quatre chiffres",
  dateOrder: (pattern) => `Saisissez la date au format ${pattern}`,
  yearLetters: "AAAA",
  monthLetters: "MM",
  dayLetters: "JJ",
  hourLetters: "hh",
  minuteLetters: "mm",
  calendar: "Calendrier",
  month: "Mois",
  year: "Année",
  previousMonth: "Mois précédent",
  nextMonth: "Mois suivant",
  today: "Aujourd’hui",

  invalidPhone: "Saisissez un numéro de téléphone valide",
  phoneExtension: "Retirez le numéro de poste, qui ne peut pas être enregistré avec le numéro",
  checkingPhone: "Ce numéro est en cours de vérification",
  uncheckedPhone: "Impossible de vérifier ce numéro. Vérifiez votre connexion et réessayez",
  country: (name) => `Pays\u00a0: ${name}`,
  chooseCountry: "Choisir un pays",
  searchCountry: "Rechercher un pays",

  emptyOption: "Sélectionner…",
  options: "Options",
  showOptions: "Afficher les options",
  noOptions: "Aucun résultat",
  loadingOptions: "Chargement…",
  moreOptions: "Afficher plus",
  optionsFailed: "Impossible de charger les options",
  notAnOption: "Choisissez l’une des options",

  addTag: "Appuyez sur Entrée pour l’ajouter",
  pickColor: "Choisir une couleur",
  notAColor: "Saisissez une couleur telle que 3366ff",
  chooseImage: "Choisir une image",
  imageAddress: "Adresse de l’image",
  embeddedImage: "Image intégrée",

  formatting: "Mise en forme",
  preview: "Aperçu",
  emptyPreview: "Rien à afficher",
  bold: "Gras",
  italic: "Italique",
  heading: "Titre",
  link: "Lien",
  code: "Code",
  quote: "Citation",
  bulletList: "Liste à puces",
  numberedList: "Liste numérotée",

  chooseFile: "Choisissez un fichier ou déposez-le ici",
  chooseFiles: "Choisissez des fichiers ou déposez-les ici",
  noFile: "Aucun fichier",
  unnamedFile: "Fichier",
  uploading: (name) => `${name} est en cours de chargement`,
  uploadProgress: (name) => `Chargement du fichier ${name}`,
  uploadFailed: (name) => `Impossible de charger ${name}. Réessayez ou retirez le fichier`,
  wrongFileType: (name, accepted) =>
    `Le fichier ${name} n’a pas été ajouté\u00a0: les types acceptés sont ${accepted}`,
  fileTooLarge: (name, limit) => `Le fichier ${name} n’a pas été ajouté\u00a0: il dépasse ${limit}`,
  tooManyFiles: (name, limit) => {
    const files = plural("fr", limit, {
      one: "# fichier",
      many: "# de fichiers",
      other: "# fichiers",
    });
    return `Le fichier ${name} n’a pas été ajouté\u00a0: la limite est de ${files}`;
  },
};
