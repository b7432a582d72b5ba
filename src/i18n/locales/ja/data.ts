import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `このファイルは${megabytes.toLocaleString("ja")} MBを超えています。小さいファイルに分割してください`,
  fileEmpty: "このファイルは空です",
  fileIsWorkbook: "CSVファイルではなく、ブックまたはアーカイブです。先にCSV形式で保存してください",
  fileNotText: "内容がテキストではないため、CSVファイルとして読み込めません",
  unknownEncoding:
    "このファイルの文字コードはUTF-8、UTF-16、Windows-1252のいずれでもありません。UTF-8で保存するか、文字コードを選択してください",
  damagedText: (line, encoding) =>
    `${line.toLocaleString("ja")}行目は有効な${encoding}ではありません。UTF-8で保存するか、文字コードを選択してください`,
  noHeaderMatches: (labels) =>
    `このファイルには項目と一致する見出しがありません。見出しの例：${labels.join("、")}`,
  brokenHeader: (row) =>
    `見出し（${row.toLocaleString("ja")}行目）の引用符の位置が正しくないか、閉じられていません`,
  fieldMatchedTwice: (label) => `${label}に複数の列が割り当てられています`,
  missingColumn: (label) => `必須項目「${label}」の列がファイルにありません`,

  brokenQuotes:
    "この行の引用符の位置が正しくないか、閉じられていないため、後続の行が結合されている可能性があります",
  extraCells: (found, expected) => {
    const cells = plural("ja", found, { other: "#個" });
    return `この行のセルは${cells}ですが、見出しは${expected.toLocaleString("ja")}個です。区切り文字を含むテキストは引用符で囲んでください`;
  },

  unreadable: (text, problem) => `「${text}」を読み取れません。${problem}`,
  ambiguousDate: (text, dayFirst, monthFirst) =>
    `「${text}」は${dayFirst}とも${monthFirst}とも解釈できます。日付の形式を選択してください`,
  ambiguousNumber: (text) =>
    `「${text}」の記号は小数点とも桁区切りとも解釈できます。小数点の記号を選択してください`,
  shortYear: (text) =>
    `「${text}」の年は上2桁が省略されています。4桁で入力するか、2桁の年の範囲を選択してください`,
  skippedTime: (text, zone) => `${zone}では時刻の切り替えがあるため、「${text}」は存在しません`,
  serialDate: "表計算ソフトで列の書式を日付にして、保存し直してください",
  invalidJson: "この値はJSON形式で記述してください",
};
