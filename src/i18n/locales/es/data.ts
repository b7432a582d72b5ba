import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Este archivo ocupa más de ${megabytes.toLocaleString("es")} MB. Divídelo en archivos más pequeños`,
  fileEmpty: "Este archivo está vacío",
  fileIsWorkbook:
    "Esto es un libro de cálculo o un archivo comprimido, no un CSV. Guárdalo primero como CSV",
  fileNotText: "Este archivo no es un CSV: no contiene texto",
  notWorkbook: "Esto no es un libro de Excel. Guárdalo como .xlsx o como CSV",
  workbookOld:
    "Este archivo tiene un formato antiguo de Office, como .xls. Guárdalo como .xlsx o como CSV",
  workbookEncrypted: "Este libro está cifrado. Guarda una copia sin contraseña",
  workbookDamaged: "Este libro está dañado o incompleto. Guárdalo o descárgalo de nuevo",
  workbookTooLarge: (megabytes) =>
    `Este libro ocupa más de ${megabytes.toLocaleString("es")} MB al descomprimirse. Divídelo en otros más pequeños`,
  sheetTooLarge: (most) =>
    `Esta hoja supera el límite de celdas (${most.toLocaleString("es")}). Divídela en otras más pequeñas`,
  noSuchSheet: (name, sheets) =>
    `Este libro no tiene ninguna hoja llamada «${name}». Sus hojas son: ${sheets.join(", ")}`,
  emptyHeader: (row) =>
    `La fila ${row.toLocaleString("es")} está vacía, así que no puede ser el encabezado`,
  unknownEncoding:
    "No se reconoce la codificación de este archivo. Guárdalo como UTF-8 o elige la codificación del texto",
  damagedText: (line, encoding) =>
    `La línea ${line.toLocaleString("es")} no es ${encoding} válido. Guarda el archivo como UTF-8 o elige la codificación del texto`,
  noHeaderMatches: (labels) =>
    `Ningún encabezado de este archivo coincide con un campo. Se esperaban encabezados como: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Hay unas comillas mal colocadas o sin cerrar en el encabezado, en la fila ${row.toLocaleString("es")}`,
  fieldMatchedTwice: (label) => `Hay más de una columna asignada al campo ${label}`,
  missingColumn: (label) => `El archivo no tiene una columna para el campo obligatorio ${label}`,

  brokenQuotes: "Hay unas comillas mal colocadas o sin cerrar en esta fila o justo encima",
  underOtherHeader: (row) =>
    `Esta fila sigue a un segundo encabezado, en la fila ${row.toLocaleString("es")}, con otras columnas. Importa esa parte por separado`,
  cellOutsideTable: "Esta fila tiene un valor más allá de la última columna de la tabla",
  extraCells: (found, expected) => {
    const cells = plural("es", found, { one: "# celda", many: "# de celdas", other: "# celdas" });
    return `Esta fila tiene ${cells}, pero el encabezado tiene ${expected.toLocaleString("es")}. Pon entre comillas el texto que contenga el separador`;
  },

  unreadable: (text, problem) => `No se puede leer «${text}». ${problem}`,
  ambiguousDate: (text, dayFirst, monthFirst) =>
    `«${text}» puede ser ${dayFirst} o ${monthFirst}. Elige el formato de las fechas`,
  ambiguousNumber: (text) =>
    `El signo de «${text}» puede separar los decimales o los miles. Elige el separador decimal`,
  shortYear: (text) =>
    `El año de «${text}» no indica el siglo. Escríbelo completo o elige el intervalo de los años de dos dígitos`,
  skippedTime: (text, zone) => `«${text}» no existe en la zona ${zone} debido al cambio de hora`,
  otherCurrency: (currency) => `El importe debe estar en ${currency}`,
  serialDate: "Da formato de fecha a la columna en la hoja de cálculo y vuelve a guardarla",
  invalidJson: "Escribe este valor como JSON",
  formulaFailed: (text) => `Esta celda contiene el error ${text}. Corrígelo en la hoja de cálculo`,
  formulaUnsaved:
    "La fórmula de esta celda no tiene un valor guardado. Abre el libro en una hoja de cálculo y guárdalo de nuevo",
  tooDeep: (most) => `Tiene más de ${most.toLocaleString("es")} niveles de anidación`,
  unwritable: (name, problem) => `No se puede escribir un valor de «${name}». ${problem}`,
  textTooLong: (most) =>
    `Una celda de un libro admite como máximo ${most.toLocaleString("es")} caracteres. Exporta a CSV`,
  tooManyForSheet: (mostRows, mostColumns) =>
    `Una hoja admite como máximo ${mostRows.toLocaleString("es")} filas y ${mostColumns.toLocaleString("es")} columnas. Exporta a CSV`,
};
