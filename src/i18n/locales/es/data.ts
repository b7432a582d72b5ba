import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Este archivo ocupa más de ${megabytes.toLocaleString("es")} MB. Divídelo en archivos más pequeños`,
  fileEmpty: "Este archivo está vacío",
  fileIsWorkbook:
    "Esto es un libro de cálculo o un archivo comprimido, no un CSV. Guárdalo primero como CSV",
  fileNotText: "Este archivo no es un CSV: no contiene texto",
  unknownEncoding:
    "Este archivo no está en UTF-8, UTF-16 ni Windows-1252. Guárdalo como UTF-8 o elige la codificación del texto",
  damagedText: (line, encoding) =>
    `La línea ${line.toLocaleString("es")} no es ${encoding} válido. Guarda el archivo como UTF-8 o elige la codificación del texto`,
  noHeaderMatches: (labels) =>
    `Ningún encabezado de este archivo coincide con un campo. Se esperaban encabezados como: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Hay unas comillas mal colocadas o sin cerrar en el encabezado, en la fila ${row.toLocaleString("es")}`,
  fieldMatchedTwice: (label) => `Hay más de una columna asignada al campo ${label}`,
  missingColumn: (label) => `El archivo no tiene una columna para el campo obligatorio ${label}`,

  brokenQuotes:
    "Hay unas comillas mal colocadas o sin cerrar en esta fila, por lo que las filas siguientes podrían haberse unido a ella",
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
  serialDate: "Da formato de fecha a la columna en la hoja de cálculo y vuelve a guardarla",
  invalidJson: "Escribe este valor como JSON",
};
