import type { FormMessages } from "../../en/form.js";
import { plural } from "../../plural.js";

export const form: FormMessages = {
  submit: "送信",
  submitFailed: "保存できませんでした。入力内容は保持されています",
  problems: (count) => plural("ja", count, { other: "#件の問題があります" }),
  moreProblems: (count) => plural("ja", count, { other: "ほか#件" }),
  problemCount: (count) => plural("ja", count, { other: "#件の問題" }),
  problemAt: (place, message) => `${place}：${message}`,
  checking: "確認中…",
  checkFailed: "確認できませんでした。もう一度お試しください",
  widgetFailed: "この入力欄を表示できませんでした。値は保持されています",
  retry: "再試行",
  about: (label) => `${label}について`,

  value: "値",
  item: (label, position) => `${label} ${position.toLocaleString("ja")}`,
  unnamedItem: "アイテム",
  noItems: "まだ何もありません",
  add: "追加",
  addTo: (label) => `${label}に追加`,
  addNamed: (label) => `${label}を追加`,
  remove: (label) => `${label}を削除`,
  duplicate: (label) => `${label}を複製`,
  moveUp: (label) => `${label}を上へ移動`,
  moveDown: (label) => `${label}を下へ移動`,
  moved: (position, count) =>
    `${count.toLocaleString("ja")}件中${position.toLocaleString("ja")}番目に移動しました`,
  removed: (label) => `${label}を削除しました`,
  actions: "操作",
  clear: "クリア",

  addEntry: "エントリを追加",
  entryName: "名前",
  nameOf: (label) => `${label}の名前`,
  newEntry: "新しいエントリ",
  nameMissing: "このエントリの名前を入力してください",
  nameTaken: "この名前は別のエントリで使われています",
  detailsOf: (label) => `${label}の詳細`,
  loadedBlank:
    "保存されている値が空ですが、空の値は使用できません。値を入力するか、クリアしてください",
  notJson: "有効なJSONではありません",

  branchOf: (label) => `${label}の種類`,
  branch: "種類",
  noBranch: "未設定",
  option: (position) => `選択肢${position.toLocaleString("ja")}`,
  textBranch: "テキスト",
  numberBranch: "数値",
  booleanBranch: "はい／いいえ",
  choiceBranch: "選択",
  taggedBranch: (label, value) => `${label}：${value}`,
  listBranch: "リスト",
  objectBranch: "オブジェクト",

  next: "次へ",
  back: "戻る",
  steps: "ステップ",
  step: (position, count, title) =>
    `ステップ${position.toLocaleString("ja")}/${count.toLocaleString("ja")}：${title}`,

  draftRestored: "未送信の変更を復元しました",
  discardDraft: "破棄",
  draftUnreadable: "保存された下書きを読み込めなかったため、退避しました",
  draftNotSaved: "このブラウザでは変更を下書きとして保存できません",
};
