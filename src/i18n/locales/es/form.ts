import type { FormMessages } from "../../en/form.js";
import { plural } from "../../plural.js";

export const form: FormMessages = {
  submit: "Enviar",
  submitFailed: "No se pudo guardar. Lo que escribiste sigue aquí",
  problems: (count) =>
    plural("es", count, {
      one: "Hay # problema",
      many: "Hay # de problemas",
      other: "Hay # problemas",
    }),
  moreProblems: (count) =>
    plural("es", count, { one: "y # más", many: "y # más", other: "y # más" }),
  problemCount: (count) =>
    plural("es", count, { one: "# problema", many: "# de problemas", other: "# problemas" }),
  problemAt: (place, message) => `${place}: ${message}`,
  checking: "Comprobando…",
  checkFailed: "No se pudo comprobar. Inténtalo de nuevo",
  widgetFailed: "No se pudo mostrar este campo. Su valor se conserva",
  retry: "Reintentar",
  about: (label) => `Acerca de ${label}`,

  value: "Valor",
  item: (label, position) => `${label} ${position.toLocaleString("es")}`,
  unnamedItem: "Elemento",
  noItems: "Aún no hay nada",
  add: "Añadir",
  addTo: (label) => `Añadir a ${label}`,
  addNamed: (label) => `Añadir ${label}`,
  remove: (label) => `Quitar ${label}`,
  duplicate: (label) => `Duplicar ${label}`,
  moveUp: (label) => `Subir ${label}`,
  moveDown: (label) => `Bajar ${label}`,
  moved: (position, count) =>
    `Se movió a la posición ${position.toLocaleString("es")} de ${count.toLocaleString("es")}`,
  removed: (label) => `Se quitó ${label}`,
  actions: "Acciones",
  clear: "Borrar",

  addEntry: "Añadir entrada",
  entryName: "Nombre",
  nameOf: (label) => `Nombre de ${label}`,
  newEntry: "Nueva entrada",
  nameMissing: "Ponle un nombre a esta entrada",
  nameTaken: "Otra entrada ya tiene este nombre",
  detailsOf: (label) => `Detalles de ${label}`,
  loadedBlank: "El valor guardado está vacío y aquí no se permite. Introduce un valor o bórralo",
  notJson: "Esto no es JSON válido",

  branchOf: (label) => `Tipo de ${label}`,
  branch: "Tipo",
  noBranch: "Sin definir",
  option: (position) => `Opción ${position.toLocaleString("es")}`,
  textBranch: "Texto",
  numberBranch: "Número",
  booleanBranch: "Sí o no",
  choiceBranch: "Selección",
  taggedBranch: (label, value) => `${label}: ${value}`,
  listBranch: "Lista",
  objectBranch: "Objeto",

  next: "Siguiente",
  back: "Atrás",
  steps: "Pasos",
  step: (position, count, title) =>
    `Paso ${position.toLocaleString("es")} de ${count.toLocaleString("es")}: ${title}`,

  draftRestored: "Se recuperaron tus cambios sin enviar",
  discardDraft: "Descartarlos",
  draftUnreadable: "No se pudo leer un borrador guardado, así que se dejó aparte",
  draftNotSaved: "Tus cambios no se pueden guardar como borrador en este navegador",
};
