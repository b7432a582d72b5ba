import type { InputMessages } from "../../en/input.js";
import { plural } from "../../plural.js";

export const input: InputMessages = {
  close: "閉じる",
  clear: "クリア",
  retry: "再試行",
  remove: (name) => `${name}を削除`,
  showPassword: "パスワードを表示",
  hidePassword: "パスワードを隠す",

  notANumber: "数値ではありません",
  notWhole: "整数を入力してください",
  tooManyDigits: "桁数が多すぎるため、正確に保存できません",
  digitsOnly: "数字のみを入力してください",
  codeTooLong: (length) => plural("ja", length, { other: "#文字以内で入力してください" }),

  incompleteDate: "有効な日付を最後まで入力してください",
  incompleteTime: "有効な時刻を最後まで入力してください",
  incompleteMoment: "有効な日時を最後まで入力してください",
  skippedTime: (zone) => `${zone}では時計が進められるため、この時刻は存在しません`,
  repeatedTime: "この時刻は2回あります",
  earlierTime: (offset) => `1回目（${offset}）`,
  laterTime: (offset) => `2回目（${offset}）`,
  tooEarly: (limit) => `${limit}以降を入力してください`,
  tooLate: (limit) => `${limit}以前を入力してください`,
  timezone: (zone) => `タイムゾーン：${zone}`,
  searchTimezone: "タイムゾーンを検索",

  invalidPhone: "有効な電話番号を入力してください",
  phoneExtension: "内線番号は保存できないため、省いてください",
  checkingPhone: "この番号を確認しています",
  uncheckedPhone: "この番号を確認できませんでした。接続を確認して、もう一度お試しください",
  country: (name) => `国・地域：${name}`,
  chooseCountry: "国・地域を選択",
  searchCountry: "国・地域を検索",

  emptyOption: "選択…",
  options: "選択肢",
  showOptions: "選択肢を表示",
  noOptions: "該当する結果はありません",
  loadingOptions: "読み込み中…",
  moreOptions: "さらに読み込む",
  optionsFailed: "選択肢を読み込めませんでした",
  notAnOption: "選択肢から1つ選んでください",

  addTag: "Enter キーで追加します",
  pickColor: "色を選択",
  notAColor: "3366ff のような色を入力してください",
  chooseImage: "画像を選択",
  imageAddress: "画像のアドレス",
  embeddedImage: "埋め込み画像",

  formatting: "書式",
  preview: "プレビュー",
  emptyPreview: "プレビューする内容がありません",
  bold: "太字",
  italic: "斜体",
  heading: "見出し",
  link: "リンク",
  code: "コード",
  quote: "引用",
  bulletList: "箇条書き",
  numberedList: "番号付きリスト",

  chooseFile: "ファイルを選択するか、ここにドロップ",
  chooseFiles: "ファイルを選択するか、ここにドロップ（複数可）",
  noFile: "ファイルなし",
  unnamedFile: "ファイル",
  uploading: (name) => `${name}はまだ読み込み中です`,
  uploadProgress: (name) => `${name}を読み込み中`,
  uploadFailed: (name) => `${name}を読み込めませんでした。再試行するか、削除してください`,
  wrongFileType: (name, accepted) =>
    `${name}は追加されませんでした。使用できる形式は${accepted}です`,
  fileTooLarge: (name, limit) => `${name}は追加されませんでした。サイズが${limit}を超えています`,
  tooManyFiles: (name, limit) => {
    const files = plural("ja", limit, { other: "#件" });
    return `${name}は追加されませんでした。ファイルは${files}までです`;
  },
};
