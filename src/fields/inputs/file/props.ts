import type { InputProps, LocaleOption } from "../props.js";

/** Stores a file somewhere, and resolves to what the input should hold for it. */
export type Upload = (
  file: File,
  options: {
    /** Takes the share that is done, from 0 to 1. */
    onProgress: (fraction: number) => void;
    /** Aborted when the file is removed or replaced. */
    signal: AbortSignal;
  },
) => Promise<unknown>;

export interface FileInputProps extends InputProps<unknown>, LocaleOption {
  /** Extensions and media types, such as ".pdf,image/*". Dropped files are checked too. */
  accept?: string;
  /** The greatest size of one file, in bytes. */
  maxSize?: number;
  /** The most files that it holds, under `multiple`. */
  maxFiles?: number;
  /** Holds an array of files. @default true if `maxFiles` is above 1 */
  multiple?: boolean;
  /** Draws a small button with a plus sign, in place of the drop area. @default false */
  iconOnly?: boolean;
  /** What is held for each file, when there is no `upload`. @default "file" */
  as?: "file" | "dataUrl";
  /** Stores each file once it is chosen. What it resolves to is held in the file's place. */
  upload?: Upload;
}

export function isMultiple(props: FileInputProps): boolean {
  return props.multiple ?? (props.maxFiles ?? 1) > 1;
}
