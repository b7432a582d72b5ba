import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `Ukuran file ini melebihi ${megabytes.toLocaleString("id")} MB. Bagi menjadi beberapa file yang lebih kecil`,
  fileEmpty: "File ini kosong",
  fileIsWorkbook: "Ini buku kerja atau arsip, bukan file CSV. Simpan sebagai CSV terlebih dahulu",
  fileNotText: "Ini bukan file CSV: isinya bukan teks",
  unknownEncoding:
    "File ini tidak memakai UTF-8, UTF-16, atau Windows-1252. Simpan sebagai UTF-8 atau pilih pengodean teks",
  damagedText: (line, encoding) =>
    `Baris ${line.toLocaleString("id")} bukan ${encoding} yang valid. Simpan file sebagai UTF-8 atau pilih pengodean teks`,
  noHeaderMatches: (labels) =>
    `Tidak ada judul kolom di file ini yang cocok dengan bidang mana pun. Contoh judul yang diharapkan: ${labels.join(", ")}`,
  brokenHeader: (row) =>
    `Tanda kutip pada judul kolom di baris ${row.toLocaleString("id")} salah tempat atau tidak ditutup`,
  fieldMatchedTwice: (label) => `Lebih dari satu kolom dipetakan ke ${label}`,
  missingColumn: (label) => `File tidak memiliki kolom untuk ${label}, yang wajib diisi`,

  brokenQuotes:
    "Tanda kutip di baris ini salah tempat atau tidak ditutup sehingga baris setelahnya mungkin ikut tergabung",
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
  serialDate: "Format kolom sebagai tanggal di spreadsheet, lalu simpan lagi",
  invalidJson: "Tulis nilai ini sebagai JSON",
};
