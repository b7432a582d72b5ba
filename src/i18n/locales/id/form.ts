import type { FormMessages } from "../../en/form.js";
import { plural } from "../../plural.js";

export const form: FormMessages = {
  submit: "Kirim",
  submitFailed: "Tidak dapat menyimpan. Isian Anda masih ada",
  problems: (count) => plural("id", count, { other: "Ada # masalah" }),
  moreProblems: (count) => plural("id", count, { other: "dan # lainnya" }),
  problemCount: (count) => plural("id", count, { other: "# masalah" }),
  problemAt: (place, message) => `${place}: ${message}`,
  checking: "Memeriksa…",
  checkFailed: "Tidak dapat memeriksa. Coba lagi",
  widgetFailed: "Bidang ini tidak dapat ditampilkan. Nilainya tetap ada",
  retry: "Coba lagi",
  about: (label) => `Tentang ${label}`,

  value: "Nilai",
  item: (label, position) => `${label} ${position.toLocaleString("id")}`,
  unnamedItem: "Item",
  noItems: "Belum ada apa pun",
  add: "Tambah",
  addTo: (label) => `Tambahkan ke ${label}`,
  addNamed: (label) => `Tambah ${label}`,
  remove: (label) => `Hapus ${label}`,
  duplicate: (label) => `Duplikatkan ${label}`,
  moveUp: (label) => `Pindahkan ${label} ke atas`,
  moveDown: (label) => `Pindahkan ${label} ke bawah`,
  moved: (position, count) =>
    `Dipindahkan ke posisi ${position.toLocaleString("id")} dari ${count.toLocaleString("id")}`,
  removed: (label) => `${label} dihapus`,
  actions: "Tindakan",
  clear: "Kosongkan",

  addEntry: "Tambah entri",
  entryName: "Nama",
  nameOf: (label) => `Nama ${label}`,
  newEntry: "Entri baru",
  nameMissing: "Beri nama entri ini",
  nameTaken: "Nama ini sudah dipakai entri lain",
  detailsOf: (label) => `Rincian ${label}`,
  loadedBlank:
    "Nilai yang tersimpan kosong, dan itu tidak diizinkan di sini. Masukkan nilai, atau hapus",
  notJson: "Ini bukan JSON yang valid",

  branchOf: (label) => `Jenis ${label}`,
  branch: "Jenis",
  noBranch: "Belum diatur",
  option: (position) => `Opsi ${position.toLocaleString("id")}`,
  textBranch: "Teks",
  numberBranch: "Angka",
  booleanBranch: "Ya atau tidak",
  choiceBranch: "Pilihan",
  taggedBranch: (label, value) => `${label}: ${value}`,
  listBranch: "Daftar",
  objectBranch: "Objek",

  next: "Berikutnya",
  back: "Kembali",
  steps: "Langkah",
  step: (position, count, title) =>
    `Langkah ${position.toLocaleString("id")} dari ${count.toLocaleString("id")}: ${title}`,

  draftRestored: "Perubahan Anda yang belum dikirim telah dipulihkan",
  discardDraft: "Buang perubahan",
  draftUnreadable: "Draf tersimpan tidak dapat dibaca sehingga disisihkan",
  draftNotSaved: "Perubahan Anda tidak dapat disimpan sebagai draf di browser ini",
};
