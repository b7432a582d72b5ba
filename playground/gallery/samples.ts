import type { ComboboxInputProps, FileInputProps } from "formtable";

export const plans = [
  { label: "Free", value: "free" },
  {
    optgroup: "Paid",
    options: [
      { label: "Team", value: "team" },
      { label: "Enterprise", value: "enterprise" },
    ],
  },
];

export const channels = [
  { label: "Email", value: "email" },
  { label: "Text message", value: "sms" },
  { label: "Post", value: "post" },
];

export const statuses: ComboboxInputProps["options"] = [
  { label: "Draft", value: "draft", tone: "neutral" },
  { label: "Sent", value: "sent", tone: "accent" },
  { label: "Due", value: "due", tone: "warning" },
  { label: "Paid", value: "paid", tone: "success" },
  { label: "Overdue", value: "overdue", tone: "danger" },
];

export const topics = ["design", "process", "travel"].map((value) => ({ label: value, value }));

export const parts = Array.from({ length: 10_000 }, (_, index) => ({
  label: `Part ${String(index + 1).padStart(5, "0")}`,
  value: index + 1,
}));

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Stands in for a server that answers with 25 parts at a time. */
export const partSource: ComboboxInputProps["source"] = {
  async load({ search, page }) {
    await pause(300);
    const matches = parts.filter(({ label }) => label.toLowerCase().includes(search.toLowerCase()));
    return {
      options: matches.slice((page - 1) * 25, page * 25),
      hasMore: matches.length > page * 25,
    };
  },
  async lookup({ values }) {
    return parts.filter((part) => values.includes(part.value));
  },
};

/** Stands in for an upload. Nothing leaves the page. */
export const pretendUpload: FileInputProps["upload"] = async (file, { onProgress, signal }) => {
  for (let step = 1; step <= 10; step++) {
    await pause(150);
    signal.throwIfAborted();
    onProgress(step / 10);
  }
  return `/uploads/${encodeURIComponent(file.name)}`;
};
