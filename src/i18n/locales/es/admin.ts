import type { AdminMessages } from "../../en/admin.js";
import { plural } from "../../plural.js";

export const admin: AdminMessages = {
  navigation: "Recursos",
  breadcrumb: "Ruta de navegación",
  loading: "Cargando…",
  noResources: "Aquí no hay nada que puedas ver. Pide acceso a un administrador.",
  unknownPage: "Esta página no existe",
  unknownPageAdvice: "Revisa la dirección o vuelve al inicio.",
  goToStart: "Ir al inicio",
  backToList: "Volver a la lista",
  crashed: "Esta página dejó de funcionar",
  retry: "Reintentar",
  cancel: "Cancelar",
  close: "Cerrar",
  dismiss: "Cerrar aviso",

  newRecord: "Nuevo registro",
  newOfKind: (kind) => `Crear: ${kind}`,
  recordById: (id) => `N.º ${id}`,
  missingRecord: (id) => `${id} (no se encontró)`,
  open: "Abrir",
  openRecord: (record) => `Abrir ${record}`,
  edit: "Editar",
  editRecord: (record) => `Editar ${record}`,
  duplicate: "Duplicar",
  delete: "Eliminar",
  deleteRecord: (record) => `Eliminar ${record}`,
  create: "Crear",
  save: "Guardar",
  created: (record) => `Se creó ${record}`,
  saved: (record) => `Se guardó ${record}`,
  deleted: (record) => `Se eliminó ${record}`,
  notDeleted: (record) => `No se pudo eliminar ${record}`,
  notSaved: "Tus cambios no se guardaron",
  undo: "Deshacer",

  emptyList: "Aún no hay registros",
  emptyListAdvice: "Crea el primero o importa un archivo CSV.",
  totalUnknown:
    "El servidor no cuenta sus registros, así que puede haber más que el total indicado.",
  lookUpAdvice:
    "Estos registros no se pueden listar. Introduce el identificador de uno para abrirlo.",
  referredBy: (resource, field) => `${resource} (${field})`,
  viewAll: "Ver todo",
  noRelated: "Aún no hay",

  notFound: "Este registro no existe",
  notFoundAdvice: "Puede que se haya eliminado o que la dirección sea incorrecta.",
  forbidden: "No tienes permiso para esto",
  forbiddenAdvice: "Pide acceso a un administrador.",
  unauthorized: "No has iniciado sesión",
  unauthorizedAdvice: "Vuelve a iniciar sesión en otra pestaña e inténtalo de nuevo aquí.",
  offline: "No se puede conectar con el servidor",
  offlineAdvice: "Revisa tu conexión e inténtalo de nuevo.",
  timeout: "El servidor tardó demasiado en responder",
  serverFailed: "El servidor tuvo un problema",
  tryLaterAdvice: "Inténtalo de nuevo en un momento.",
  storageFull: "No queda espacio de almacenamiento",
  storageFullAdvice: "Libera espacio e inténtalo de nuevo.",
  tooManyRows: "Hay demasiados registros para ordenar o filtrar de esta forma",
  tooManyRowsAdvice: "Quita el último orden, búsqueda o filtro.",
  resetList: "Restablecer la lista",
  refused: "El servidor rechazó la solicitud",
  duplicateId: "Otro registro ya tiene este identificador",
  conflict: "Hay un conflicto con los datos guardados",
  failed: "Algo salió mal",
  explanation: (title, rest) => (rest ? `${title}. ${rest}` : title),
  showingOld: "Lo que ves puede estar desactualizado.",
  nothingLost: "Lo que escribiste sigue aquí.",
  mayHaveBeenCreated:
    "Puede que el registro se haya creado de todos modos. Búscalo en otra pestaña antes de intentarlo de nuevo.",

  changedElsewhere:
    "Otra persona modificó este registro. Al guardar se conservan sus cambios y los tuyos.",
  deletedElsewhere: "Otra persona eliminó este registro. Lo que escribiste sigue aquí.",
  saveAsNew: "Guardar como registro nuevo",
  clashTitle: "Otra persona modificó los mismos campos",
  clashAdvice:
    "Elige qué valor conservar. Todos los demás cambios, los suyos y los tuyos, se conservan.",
  clashPending:
    "Aún sin guardar: otra persona modificó los mismos campos. Guarda de nuevo para elegir qué valores conservar.",
  mine: "Mi valor",
  theirs: "Su valor",
  noValue: "Vacío",
  hiddenValue: "Oculto",
  saveChoices: "Guardar con estos valores",
  keepEditing: "Seguir editando",
  leaveTitle: "¿Salir sin guardar?",
  leaveAdvice: "Tus cambios se perderán.",
  leave: "Descartar cambios",

  finding: "Buscando los registros…",
  progress: (done, total) => `${done.toLocaleString("es")} de ${total.toLocaleString("es")}`,
  stop: "Detener",
  bulkDeleteTitle: (count) =>
    plural("es", count, {
      one: "¿Eliminar # registro?",
      many: "¿Eliminar # de registros?",
      other: "¿Eliminar # registros?",
    }),
  bulkDeleteAdvice: "Esta acción no se puede deshacer.",
  bulkDelete: (count) =>
    plural("es", count, {
      one: "Eliminar # registro",
      many: "Eliminar # de registros",
      other: "Eliminar # registros",
    }),
  bulkDeleted: (count) =>
    plural("es", count, {
      one: "# registro eliminado",
      many: "# de registros eliminados",
      other: "# registros eliminados",
    }),
  bulkEditTitle: (count) =>
    plural("es", count, {
      one: "Editar # registro",
      many: "Editar # de registros",
      other: "Editar # registros",
    }),
  bulkEditField: "Campo que se cambiará",
  bulkEditChoose: "Elige un campo",
  bulkEditAdvice: "Déjalo vacío para borrar el campo. Los demás campos no cambian.",
  bulkEdit: (count) =>
    plural("es", count, {
      one: "Actualizar # registro",
      many: "Actualizar # de registros",
      other: "Actualizar # registros",
    }),
  bulkEdited: (count) =>
    plural("es", count, {
      one: "# registro actualizado",
      many: "# de registros actualizados",
      other: "# registros actualizados",
    }),
  notAllowedCount: (count) =>
    plural("es", count, {
      one: "Se omite # registro seleccionado porque no tienes permiso.",
      many: "Se omiten # de registros seleccionados porque no tienes permiso.",
      other: "Se omiten # registros seleccionados porque no tienes permiso.",
    }),
  failedCount: (count) =>
    plural("es", count, { one: "# fallo", many: "# de fallos", other: "# fallos" }),
  skippedCount: (count) =>
    plural("es", count, { one: "# sin procesar", many: "# sin procesar", other: "# sin procesar" }),
  andMore: (count) => plural("es", count, { one: "Y # más", many: "Y # más", other: "Y # más" }),
  retryRest: "Reintentar el resto",
  record: "Registro",
  problem: "Problema",
  fieldProblem: (field, message) => `${field}: ${message}`,

  export: "Exportar",
  exportTitle: "Exportar a CSV",
  exported: (count) =>
    plural("es", count, {
      one: "# registro exportado",
      many: "# de registros exportados",
      other: "# registros exportados",
    }),
  notExported: "No se exportó nada",
  import: "Importar",
  notImported: "No se importó nada",
  importTitle: "Importar desde CSV",
  importFile: (name) => `Importar ${name}`,
  importAdvice: "Cada fila se convierte en un registro nuevo. Aún no se ha guardado nada.",
  reading: "Leyendo el archivo…",
  importColumns: "Columnas",
  columnInFile: "Columna del archivo",
  columnExample: "Ejemplo",
  columnField: "Campo",
  fieldForColumn: (column) => `Campo para ${column}`,
  unnamedColumn: (position) => `Columna ${position.toLocaleString("es")}`,
  skipColumn: "No importar",
  fileFormat: "Formato del archivo",
  undecided: "Elige una opción",
  dateOrder: "Formato de las fechas",
  dayFirst: "Primero el día (31/12/2027)",
  monthFirst: "Primero el mes (12/31/2027)",
  decimalMark: "Separador decimal",
  decimalPoint: "Punto (1,234.5)",
  decimalComma: "Coma (1.234,5)",
  firstYear: "Intervalo de los años de dos dígitos",
  yearRange: (first, last) => `De ${first} a ${last}`,
  encoding: "Codificación del texto",
  detect: "Detectar según el archivo",
  rowsReady: (count) =>
    plural("es", count, {
      one: "# fila lista",
      many: "# de filas listas",
      other: "# filas listas",
    }),
  rowsWithErrors: (count) =>
    plural("es", count, {
      one: "# fila tiene errores y se omitirá",
      many: "# de filas tienen errores y se omitirán",
      other: "# filas tienen errores y se omitirán",
    }),
  row: "Fila",
  unknownReference: (id) => `No hay ningún registro con el identificador ${id}`,
  importRows: (count) =>
    plural("es", count, {
      one: "Importar # fila",
      many: "Importar # de filas",
      other: "Importar # filas",
    }),
  imported: (count) =>
    plural("es", count, {
      one: "# fila importada",
      many: "# de filas importadas",
      other: "# filas importadas",
    }),
  notAttempted: "Sin procesar",
  downloadRejected: "Descargar las filas rechazadas",
};
