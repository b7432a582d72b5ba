import type { InputMessages } from "../../en/input.js";
import { plural } from "../../plural.js";

export const input: InputMessages = {
  close: "Cerrar",
  clear: "Borrar",
  retry: "Reintentar",
  remove: (name) => `Quitar ${name}`,
  showPassword: "Mostrar contraseña",
  hidePassword: "Ocultar contraseña",

  notANumber: "Esto no es un número",
  notWhole: "Introduce un número entero",
  tooManyDigits: "Este número tiene demasiados dígitos para guardarse con exactitud",
  digitsOnly: "Introduce solo dígitos",
  codeTooLong: (length) =>
    plural("es", length, {
      one: "Introduce como máximo # carácter",
      many: "Introduce como máximo # de caracteres",
      other: "Introduce como máximo # caracteres",
    }),

  incompleteDate: "Introduce una fecha completa y válida",
  incompleteTime: "Introduce una hora completa y válida",
  incompleteMoment: "Introduce una fecha y una hora completas y válidas",
  skippedTime: (zone) => `Esta hora no existe en la zona ${zone} porque se adelantan los relojes`,
  repeatedTime: "Esta hora se da dos veces",
  earlierTime: (offset) => `La primera (${offset})`,
  laterTime: (offset) => `La segunda (${offset})`,
  tooEarly: (limit) => `Introduce ${limit} o posterior`,
  tooLate: (limit) => `Introduce ${limit} o anterior`,
  timezone: (zone) => `Zona horaria: ${zone}`,
  searchTimezone: "Buscar zona horaria",

  invalidPhone: "Introduce un número de teléfono válido",
  phoneExtension: "Omite la extensión, que no se puede guardar con el número",
  checkingPhone: "Este número aún se está comprobando",
  uncheckedPhone: "No se pudo comprobar este número. Revisa tu conexión e inténtalo de nuevo",
  country: (name) => `País: ${name}`,
  chooseCountry: "Elige un país",
  searchCountry: "Buscar país",

  emptyOption: "Seleccionar…",
  options: "Opciones",
  showOptions: "Mostrar opciones",
  noOptions: "Sin resultados",
  loadingOptions: "Cargando…",
  moreOptions: "Cargar más",
  optionsFailed: "No se pudieron cargar las opciones",
  notAnOption: "Elige una de las opciones",

  addTag: "Pulsa Intro para añadirla",
  pickColor: "Elegir un color",
  notAColor: "Introduce un color como 3366ff",
  chooseImage: "Elegir una imagen",
  imageAddress: "Dirección de la imagen",
  embeddedImage: "Imagen incrustada",

  formatting: "Formato",
  preview: "Vista previa",
  emptyPreview: "No hay nada que mostrar",
  bold: "Negrita",
  italic: "Cursiva",
  heading: "Encabezado",
  link: "Enlace",
  code: "Código",
  quote: "Cita",
  bulletList: "Lista con viñetas",
  numberedList: "Lista numerada",

  chooseFile: "Elige un archivo o suéltalo aquí",
  chooseFiles: "Elige archivos o suéltalos aquí",
  noFile: "Ningún archivo",
  unnamedFile: "Archivo",
  uploading: (name) => `${name} aún se está cargando`,
  uploadProgress: (name) => `Cargando ${name}`,
  uploadFailed: (name) => `No se pudo cargar ${name}. Inténtalo de nuevo o quita el archivo`,
  wrongFileType: (name, accepted) => `No se añadió ${name}: los tipos admitidos son ${accepted}`,
  fileTooLarge: (name, limit) => `No se añadió ${name}: ocupa más de ${limit}`,
  tooManyFiles: (name, limit) => {
    const files = plural("es", limit, {
      one: "# archivo",
      many: "# de archivos",
      other: "# archivos",
    });
    return `No se añadió ${name}: el límite es de ${files}`;
  },
};
