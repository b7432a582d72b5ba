import type { ValidationMessages } from "../../en/validation.js";
import { plural } from "../../plural.js";

export const validation: ValidationMessages = {
  required: "Ce champ est obligatoire",
  mustTick: "Cochez cette case pour continuer",
  invalid: "Cette valeur n’est pas valide",
  tooDeep: (limit) =>
    `Imbrication trop profonde pour être vérifiée. La limite est de ${limit} niveaux`,
  notChecked: "La vérification a échoué. Relisez votre saisie ou réessayez",
  notAllowed: "Cette valeur n’est pas autorisée",
  unknownKey: "Cette entrée n’est pas autorisée ici",
  badKey: "Ce nom n’est pas autorisé",
  choice: "Choisissez l’une des options",
  constant: (value) => `La valeur doit être ${value}`,
  ambiguous: "La saisie correspond à plusieurs possibilités. N’en renseignez qu’une",
  oneRequired: (labels) => `Renseignez au moins l’un de ces champs\u00a0: ${labels.join(", ")}`,
  notTogether: (labels) => `Laissez vide au moins l’un de ces champs\u00a0: ${labels.join(", ")}`,
  computed: (value) => `Le résultat devrait être ${value}`,

  text: "Saisissez du texte",
  number: "Saisissez un nombre",
  integer: "Saisissez un nombre entier",
  boolean: "Choisissez oui ou non",
  list: "La valeur doit être une liste",
  object: "La valeur doit être un groupe de champs",
  empty: "Laissez ce champ vide",
  tooManyDigits: "Ce nombre a trop de chiffres pour être enregistré avec exactitude",

  minimum: (limit) => `Saisissez une valeur supérieure ou égale à ${limit}`,
  maximum: (limit) => `Saisissez une valeur inférieure ou égale à ${limit}`,
  above: (limit) => `Saisissez une valeur supérieure à ${limit}`,
  below: (limit) => `Saisissez une valeur inférieure à ${limit}`,
  multipleOf: (step) => `Saisissez un multiple de ${step}`,
  earliest: (limit) => `Saisissez ${limit} au plus tôt`,
  latest: (limit) => `Saisissez ${limit} au plus tard`,
  minLength: (count) =>
    plural("fr", count, {
      one: "Saisissez au moins # caractère",
      many: "Saisissez au moins # de caractères",
      other: "Saisissez au moins # caractères",
    }),
  maxLength: (count) =>
    plural("fr", count, {
      one: "Saisissez au maximum # caractère",
      many: "Saisissez au maximum # de caractères",
      other: "Saisissez au maximum # caractères",
    }),
  minItems: (count) =>
    plural("fr", count, {
      one: "Ajoutez au moins # élément",
      many: "Ajoutez au moins # d’éléments",
      other: "Ajoutez au moins # éléments",
    }),
  maxItems: (count) =>
    plural("fr", count, {
      one: "Conservez au maximum # élément",
      many: "Conservez au maximum # d’éléments",
      other: "Conservez au maximum # éléments",
    }),
  minEntries: (count) =>
    plural("fr", count, {
      one: "Renseignez au moins # entrée",
      many: "Renseignez au moins # d’entrées",
      other: "Renseignez au moins # entrées",
    }),
  maxEntries: (count) =>
    plural("fr", count, {
      one: "Conservez au maximum # entrée",
      many: "Conservez au maximum # d’entrées",
      other: "Conservez au maximum # entrées",
    }),
  minContains: (count) =>
    plural("fr", count, {
      one: "Incluez au moins # élément du type requis",
      many: "Incluez au moins # d’éléments du type requis",
      other: "Incluez au moins # éléments du type requis",
    }),
  maxContains: (count) =>
    plural("fr", count, {
      one: "Incluez au maximum # élément de ce type",
      many: "Incluez au maximum # d’éléments de ce type",
      other: "Incluez au maximum # éléments de ce type",
    }),
  repeated: "Cette valeur figure déjà dans la liste",

  pattern: (pattern) => `Respectez le motif ${pattern}`,
  format: (format) => `Saisissez une valeur valide au format ${format}`,
  email: "Saisissez une adresse e-mail, par exemple nom@example.com",
  url: "Saisissez une adresse complète, par exemple https://example.com",
  date: "Saisissez une date valide",
  time: "Saisissez une heure valide",
  timeOffset:
    "Il manque à cette heure son décalage par rapport à UTC. Saisissez-la de nouveau pour l’ajouter",
  moment: "Saisissez une date et une heure valides",
  phone: "Saisissez un numéro de téléphone valide",
  passport: "Saisissez un numéro de passeport valide",
  digits: "Saisissez uniquement des chiffres",
  code: (count) =>
    plural("fr", count, {
      one: "Saisissez # chiffre",
      many: "Saisissez # de chiffres",
      other: "Saisissez # chiffres",
    }),
  mask: (shape) => `Renseignez tous les caractères\u00a0: ${shape}`,
  fileTooLarge: (name, limit) => `${name} dépasse ${limit}`,
  fileType: (name) => `Le type du fichier ${name} n’est pas accepté`,

  yes: "Oui",
  no: "Non",
  none: "Aucune valeur",
  rating: (count, max) => `${count} sur ${max}`,
  emptyText: "Texte vide",
  color: "Saisissez une couleur telle que 3366ff",
  imageAddress: "Saisissez une adresse web ou choisissez une image",
  brokenImage: "L’image n’a pas pu être chargée",
  image: "Image",
  file: "Fichier",
};
