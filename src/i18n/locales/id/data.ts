import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Ukuran file ini melebihi ${megabytes.toLocaleString("id")} MB. Bagi menjadi beberapa file yang lebih kecil`,
  fileEmpty: "File ini kosong",
  fileIsWorkbook: "Ini buku kerja atau arsip, bukan file CSV. Simpan sebagai CSV terlebih dahulu",
  fileNotText: "Ini bukan file CSV: isinya bukan teks",
  notWorkbook: "Ini bukan buku kerja Excel. Simpan sebagai .xlsx atau CSV",
  workbookOld: "File ini memakai format Office lama, seperti .xls. Simpan sebagai .xlsx atau CSV",
  workbookEncrypted: "Buku kerja ini terenkripsi. Simpan salinan tanpa kata sandi",
  workbookDamaged: "Buku kerja ini rusak atau tidak lengkap. Simpan atau unduh lagi",
  workbookTooLarge: (megabytes) =>
    `Buku kerja ini lebih dari ${megabytes.toLocaleString("id")} MB setelah diekstrak. Bagi menjadi beberapa file yang lebih kecil`,
  sheetTooLarge: (most) =>
    `Lembar ini mencakup lebih dari ${most.toLocaleString("id")} sel. Bagi menjadi beberapa lembar yang lebih kecil`,
  noSuchSheet: (name, sheets) =>
    `Buku kerja ini tidak memiliki lembar bernama “${name}”. Lembar yang ada: ${sheets.join(", ")}`,
  emptyHeader: (row) =>
    `Baris ${row.toLocaleString("id")} kosong sehingga tidak bisa menjadi judul kolom`,
  unknownEncoding:
    "Pengodean teks file ini tidak dikenali. Simpan sebagai UTF-8 atau pilih pengodean teks",
  damagedText: (line, encoding) =>
    `Baris ${line.toLocaleString("id")} bukan ${encoding} yang valid. Simpan file sebagai UTF-8 atau pilih pengodean teks`,
  noHeaderMatches: (labels) =>
    `Tidak ada judul kolom di file ini yang cocok dengan bidang mana pun. Contoh judul yang diharapkan: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Tanda kutip pada judul kolom di baris ${row.toLocaleString("id")} salah tempat atau tidak ditutup`,
  fieldMatchedTwice: (label) => `Lebih dari satu kolom dipetakan ke ${label}`,
  missingColumn: (label) => `File tidak memiliki kolom untuk ${label}, yang wajib diisi`,

  brokenQuotes: "Tanda kutip di baris ini atau tepat di atasnya salah tempat atau tidak ditutup",
  underOtherHeader: (row) =>
    `Baris ini berada di bawah judul kolom kedua, di baris ${row.toLocaleString("id")}, yang kolomnya berbeda. Impor bagian itu secara terpisah`,
  cellOutsideTable: "Baris ini memiliki nilai di luar kolom terakhir tabel",
  extraCells: (found, expected) => {
    const cells = plural("id", found, { other: "# sel" });
    return `Baris ini memiliki ${cells}, sedangkan baris judul memiliki ${expected.toLocaleString("id")}. Apit teks yang berisi pemisah dengan tanda kutip`;
  },

  unreadable: (text, problem) => `“${text}” tidak dapat dibaca. ${problem}`,
  ambiguousDate: (text, dayFirst, monthFirst) =>
    `“${text}” bisa berarti ${dayFirst} atau ${monthFirst}. Pilih format tanggal`,
  ambiguousNumber: (text) =>
    `Tanda dalam “${text}” bisa berarti pemisah desimal atau ribuan. Pilih pemisah desimal`,
  shortYear: (text) =>
    `Tahun dalam “${text}” tidak menyebutkan abad. Tulis secara lengkap atau pilih rentang tahun dua digit`,
  skippedTime: (text, zone) =>
    `“${text}” tidak ada di zona ${zone} karena ada pergeseran jam saat itu`,
  otherCurrency: (currency) => `Jumlahnya harus dalam ${currency}`,
  serialDate: "Format kolom sebagai tanggal di spreadsheet, lalu simpan lagi",
  invalidJson: "Tulis nilai ini sebagai JSON",
  formulaFailed: (text) => `Sel ini berisi kesalahan ${text}. Perbaiki di spreadsheet`,
  formulaUnsaved:
    "Rumus di sel ini tidak memiliki nilai tersimpan. Buka buku kerja di aplikasi spreadsheet, lalu simpan lagi",
  tooDeep: (most) => `Nilainya bersarang lebih dari ${most.toLocaleString("id")} tingkat`,
  unwritable: (name, problem) => `Sebuah nilai “${name}” tidak dapat ditulis. ${problem}`,
  textTooLong: (most) =>
    `Sel buku kerja memuat paling banyak ${most.toLocaleString("id")} karakter. Ekspor sebagai CSV saja`,
  tooManyForSheet: (mostRows, mostColumns) =>
    `Satu lembar memuat paling banyak ${mostRows.toLocaleString("id")} baris dan ${mostColumns.toLocaleString("id")} kolom. Ekspor sebagai CSV saja`,
};
