import type { DataMessages } from "../../en/data.js";
import { plural } from "../../plural.js";

export const data: DataMessages = {
  fileTooLarge: (megabytes) =>
    `このファイルは${megabytes.toLocaleString("ja")} MBを超えています。小さいファイルに分割してください`,
  fileEmpty: "このファイルは空です",
  fileIsWorkbook: "CSVファイルではなく、ブックまたはアーカイブです。先にCSV形式で保存してください",
  fileNotText: "内容がテキストではないため、CSVファイルとして読み込めません",
  notWorkbook: "Excelブックではありません。.xlsxまたはCSV形式で保存してください",
  workbookOld: ".xlsなどの古いOffice形式のファイルです。.xlsxまたはCSV形式で保存してください",
  workbookEncrypted: "このブックは暗号化されています。パスワードなしでコピーを保存してください",
  workbookDamaged:
    "このブックは破損しているか不完全です。もう一度保存またはダウンロードしてください",
  workbookTooLarge: (megabytes) =>
    `このブックは展開すると${megabytes.toLocaleString("ja")} MBを超えます。小さいブックに分割してください`,
  sheetTooLarge: (most) =>
    `このシートのセル数が${most.toLocaleString("ja")}を超えています。小さいシートに分割してください`,
  noSuchSheet: (name, sheets) =>
    `このブックに「${name}」というシートはありません。シート: ${sheets.join("、")}`,
  emptyHeader: (row) => `${row.toLocaleString("ja")}行目は空のため、見出し行にできません`,
  unknownEncoding:
    "このファイルの文字コードを判定できません。UTF-8で保存するか、文字コードを選択してください",
  damagedText: (line, encoding) =>
    `${line.toLocaleString("ja")}行目は有効な${encoding}ではありません。UTF-8で保存するか、文字コードを選択してください`,
  noHeaderMatches: (labels) =>
    `このファイルには項目と一致する見出しがありません。見出しの例：${labels.join("、")}`,
  brokenHeader: (row) =>
    `見出し（${row.toLocaleString("ja")}行目）の引用符の位置が正しくないか、閉じられていません`,
  fieldMatchedTwice: (label) => `${label}に複数の列が割り当てられています`,
  missingColumn: (label) => `必須項目「${label}」の列がファイルにありません`,

  brokenQuotes: "この行または直前の行の引用符の位置が正しくないか、閉じられていません",
  underOtherHeader: (row) =>
    `この行は、列構成が異なる2つ目の見出し行（${row.toLocaleString("ja")}行目）の下にあります。その部分は別にインポートしてください`,
  cellOutsideTable: "この行には、表の最後の列より後ろに値があります",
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
  otherCurrency: (currency) => `金額は ${currency} で入力してください`,
  serialDate: "表計算ソフトで列の書式を日付にして、保存し直してください",
  invalidJson: "この値はJSON形式で記述してください",
  formulaFailed: (text) => `このセルはエラー（${text}）です。表計算ソフトで修正してください`,
  formulaUnsaved:
    "このセルの数式には値が保存されていません。表計算ソフトでブックを開き、保存し直してください",
  tooDeep: (most) => `入れ子が${most.toLocaleString("ja")}階層を超えています`,
  unwritable: (name, problem) => `「${name}」の値を書き出せません。${problem}`,
  textTooLong: (most) =>
    `ブックのセルに入るのは${most.toLocaleString("ja")}文字までです。CSV形式でエクスポートしてください`,
  tooManyForSheet: (mostRows, mostColumns) =>
    `シートに入るのは${mostRows.toLocaleString("ja")}行、${mostColumns.toLocaleString("ja")}列までです。CSV形式でエクスポートしてください`,
};
