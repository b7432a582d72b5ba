import type { InputMessages } from "../../en/input.js";
import { plural } from "../../plural.js";

export const input: InputMessages = {
  close: "Tutup",
  clear: "Kosongkan",
  retry: "Coba lagi",
  remove: (name) => `Hapus ${name}`,
  showPassword: "Tampilkan kata sandi",
  hidePassword: "Sembunyikan kata sandi",

  notANumber: "Ini bukan angka",
  notWhole: "Masukkan bilangan bulat",
  tooManyDigits: "Angka ini memiliki terlalu banyak digit untuk disimpan dengan tepat",
  digitsOnly: "Masukkan angka saja",
  codeTooLong: (length) => plural("id", length, { other: "Masukkan maksimal # karakter" }),

  incompleteDate: "Masukkan tanggal yang lengkap dan valid",
  incompleteTime: "Masukkan waktu yang lengkap dan valid",
  incompleteMoment: "Masukkan tanggal dan waktu yang lengkap dan valid",
  skippedTime: (zone) => `Waktu ini tidak ada di zona ${zone} karena jam dimajukan`,
  repeatedTime: "Waktu ini terjadi dua kali",
  earlierTime: (offset) => `Lebih awal (${offset})`,
  laterTime: (offset) => `Lebih akhir (${offset})`,
  tooEarly: (limit) => `Masukkan ${limit} atau setelahnya`,
  tooLate: (limit) => `Masukkan ${limit} atau sebelumnya`,
  timezone: (zone) => `Zona waktu: ${zone}`,
  searchTimezone: "Cari zona waktu",

  invalidPhone: "Masukkan nomor telepon yang valid",
  phoneExtension: "Hapus nomor ekstensi, karena tidak dapat disimpan bersama nomor",
  checkingPhone: "Nomor ini masih diperiksa",
  uncheckedPhone: "Nomor ini tidak dapat diperiksa. Periksa koneksi Anda, lalu coba lagi",
  country: (name) => `Negara: ${name}`,
  chooseCountry: "Pilih negara",
  searchCountry: "Cari negara",

  emptyOption: "Pilih…",
  options: "Opsi",
  showOptions: "Tampilkan opsi",
  noOptions: "Tidak ada hasil",
  loadingOptions: "Memuat…",
  moreOptions: "Muat lainnya",
  optionsFailed: "Opsi tidak dapat dimuat",
  notAnOption: "Pilih salah satu opsi",

  addTag: "Tekan Enter untuk menambahkannya",
  pickColor: "Pilih warna",
  notAColor: "Masukkan warna seperti 3366ff",
  chooseImage: "Pilih gambar",
  imageAddress: "Alamat gambar",
  embeddedImage: "Gambar tersemat",

  formatting: "Pemformatan",
  preview: "Pratinjau",
  emptyPreview: "Belum ada yang ditampilkan",
  bold: "Tebal",
  italic: "Miring",
  heading: "Judul",
  link: "Tautan",
  code: "Kode",
  quote: "Kutipan",
  bulletList: "Daftar berpoin",
  numberedList: "Daftar bernomor",

  chooseFile: "Pilih file atau letakkan di sini",
  chooseFiles: "Pilih beberapa file atau letakkan di sini",
  noFile: "Tidak ada file",
  unnamedFile: "File",
  uploading: (name) => `${name} masih dimuat`,
  uploadProgress: (name) => `Memuat ${name}`,
  uploadFailed: (name) => `${name} tidak dapat dimuat. Coba lagi atau hapus file ini`,
  wrongFileType: (name, accepted) =>
    `${name} tidak ditambahkan: jenis yang diterima adalah ${accepted}`,
  fileTooLarge: (name, limit) => `${name} tidak ditambahkan: ukurannya melebihi ${limit}`,
  tooManyFiles: (name, limit) => {
    const files = plural("id", limit, { other: "# file" });
    return `${name} tidak ditambahkan: batasnya ${files}`;
  },
};
