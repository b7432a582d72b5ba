import type { ValidationMessages } from "../../en/validation.js";
import { plural } from "../../plural.js";

export const validation: ValidationMessages = {
  required: "Este campo es obligatorio",
  mustTick: "Marca esta casilla para continuar",
  invalid: "Este valor no es válido",
  tooDeep: (limit) => `Tiene demasiados niveles para comprobarlo. El límite es de ${limit} niveles`,
  notChecked: "No se pudo comprobar. Revisa lo que has introducido o inténtalo de nuevo",
  notAllowed: "Este valor no está permitido",
  unknownKey: "Esta entrada no está permitida aquí",
  badKey: "Este nombre no está permitido",
  choice: "Elige una de las opciones",
  constant: (value) => `El valor debe ser ${value}`,
  ambiguous: "Esto coincide con más de una alternativa. Completa solo una",
  oneRequired: (labels) => `Completa al menos uno de estos campos: ${labels.join(", ")}`,
  notTogether: (labels) => `Deja vacío al menos uno de estos campos: ${labels.join(", ")}`,
  computed: (value) => `El resultado debería ser ${value}`,

  text: "Introduce texto",
  number: "Introduce un número",
  integer: "Introduce un número entero",
  boolean: "Elige sí o no",
  list: "El valor debe ser una lista",
  object: "El valor debe ser un grupo de campos",
  empty: "Deja este campo vacío",
  tooManyDigits: "Este número tiene demasiados dígitos para guardarse con exactitud",

  minimum: (limit) => `Introduce ${limit} o más`,
  maximum: (limit) => `Introduce ${limit} o menos`,
  above: (limit) => `Introduce un valor mayor que ${limit}`,
  below: (limit) => `Introduce un valor menor que ${limit}`,
  multipleOf: (step) => `Introduce un múltiplo de ${step}`,
  earliest: (limit) => `Introduce ${limit} o posterior`,
  latest: (limit) => `Introduce ${limit} o anterior`,
  minLength: (count) =>
    plural("es", count, {
      one: "Introduce al menos # carácter",
      many: "Introduce al menos # de caracteres",
      other: "Introduce al menos # caracteres",
    }),
  maxLength: (count) =>
    plural("es", count, {
      one: "Introduce como máximo # carácter",
      many: "Introduce como máximo # de caracteres",
      other: "Introduce como máximo # caracteres",
    }),
  minItems: (count) =>
    plural("es", count, {
      one: "Añade al menos # elemento",
      many: "Añade al menos # de elementos",
      other: "Añade al menos # elementos",
    }),
  maxItems: (count) =>
    plural("es", count, {
      one: "Deja como máximo # elemento",
      many: "Deja como máximo # de elementos",
      other: "Deja como máximo # elementos",
    }),
  minEntries: (count) =>
    plural("es", count, {
      one: "Completa al menos # entrada",
      many: "Completa al menos # de entradas",
      other: "Completa al menos # entradas",
    }),
  maxEntries: (count) =>
    plural("es", count, {
      one: "Deja como máximo # entrada",
      many: "Deja como máximo # de entradas",
      other: "Deja como máximo # entradas",
    }),
  minContains: (count) =>
    plural("es", count, {
      one: "Incluye al menos # elemento del tipo requerido",
      many: "Incluye al menos # de elementos del tipo requerido",
      other: "Incluye al menos # elementos del tipo requerido",
    }),
  maxContains: (count) =>
    plural("es", count, {
      one: "Incluye como máximo # elemento de ese tipo",
      many: "Incluye como máximo # de elementos de ese tipo",
      other: "Incluye como máximo # elementos de ese tipo",
    }),
  repeated: "Este valor ya está en la lista",

  pattern: (pattern) => `Sigue el patrón ${pattern}`,
  format: (format) => `Introduce un valor válido con el formato ${format}`,
  email: "Introduce una dirección de correo, como nombre@example.com",
  url: "Introduce una dirección completa, como https://example.com",
  date: "Introduce una fecha válida",
  time: "Introduce una hora válida",
  timeOffset: "A esta hora le falta la diferencia con UTC. Vuelve a introducirla para añadirla",
  moment: "Introduce una fecha y una hora válidas",
  phone: "Introduce un número de teléfono válido",
  passport: "Introduce un número de pasaporte válido",
  digits: "Introduce solo dígitos",
  code: (count) =>
    plural("es", count, {
      one: "Introduce # dígito",
      many: "Introduce # de dígitos",
      other: "Introduce # dígitos",
    }),
  mask: (shape) => `Completa todas las posiciones: ${shape}`,
  fileTooLarge: (name, limit) => `${name} ocupa más de ${limit}`,
  fileType: (name) => `${name} no es de un tipo de archivo admitido`,

  yes: "Sí",
  no: "No",
  none: "Sin valor",
  rating: (count, max) => `${count} de ${max}`,
  emptyText: "Texto vacío",
  color: "Introduce un color como 3366ff",
  imageAddress: "Introduce una dirección web o elige una imagen",
  brokenImage: "No se pudo cargar la imagen",
  image: "Imagen",
  file: "Archivo",
};
