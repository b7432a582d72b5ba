"use client";

import { useEffect, useState } from "react";
import { isList } from "../../../base/objects.js";
import { inputMessages } from "../../../i18n/en/input.js";
import { useLocale, useMessages } from "../../../ui/settings.js";
import { formatSize, isAccepted } from "../../../values/files.js";
import type { ValueRules } from "../state/InputStore.js";
import { useInputState, type InputState } from "../state/useInputState.js";
import { entryOf, itemsOf, readDataUrl, type FileItem } from "./items.js";
import { isMultiple, type FileInputProps, type Upload } from "./props.js";

interface Files extends InputState<unknown, FileItem[]> {
  items: FileItem[];
  /** Why each file of the last pick was left out. */
  pickErrors: string[];
  add: (files: File[]) => void;
  remove: (index: number) => void;
  retry: (index: number) => void;
}

/** `rules` are for an input that holds something narrower than any file. */
export function useFiles(props: FileInputProps, rules?: ValueRules<unknown>): Files {
  const messages = useMessages("input", inputMessages);
  const locale = useLocale(props.locale);
  const multiple = isMultiple(props);
  const state = useInputState<unknown, FileItem[]>(props, {
    name: "FileInput",
    expects: multiple ? "an array" : "one file",
    accepts: (value) => isList(value) === multiple,
    isEmpty: (value) => value == null || value === "" || (isList(value) && value.length === 0),
    ...rules,
  });
  const { store, entry } = state;
  const [pickErrors, setPickErrors] = useState<string[]>([]);
  const [jobs] = useState(() => new Set<AbortController>());
  const convert = props.upload ?? (props.as === "dataUrl" ? readDataUrl : undefined);

  // Abort the read or upload of a file that is gone, whether removed or replaced by a new `value`.
  useEffect(() => {
    for (const job of jobs) if (!store.entry.draft?.some((item) => item.job === job)) job.abort();
  }, [entry, jobs, store]);

  useEffect(() => {
    const control = store.handle.internalFieldReference.current;
    return () => {
      // Effects are also cleaned up when a tab or a step is only hidden; its uploads must continue.
      if (!control?.isConnected) for (const job of jobs) job.abort();
    };
  }, [jobs, store]);

  function update(job: AbortController, change: Partial<FileItem>): void {
    const items = itemsOf(store.entry);
    const index = items.findIndex((item) => item.job === job && item.status === "loading");
    const item = items[index];
    if (!item || job.signal.aborted) return;
    const next = entryOf(items.with(index, { ...item, ...change }), multiple, messages);
    if (change.status) store.settle(next);
    else store.replace(next);
  }

  async function run(upload: Upload, file: File, job: AbortController): Promise<void> {
    const onProgress = (progress: number): void => update(job, { progress });
    jobs.add(job);
    let outcome: Partial<FileItem>;
    try {
      outcome = { status: "done", value: await upload(file, { onProgress, signal: job.signal }) };
    } catch {
      outcome = { status: "failed" };
    }
    jobs.delete(job);
    update(job, outcome);
  }

  function itemFor(file: File): FileItem {
    if (!convert) return { status: "done", file, value: file };
    return { status: "loading", file, job: new AbortController() };
  }

  function hold(items: FileItem[]): void {
    store.choose(entryOf(items, multiple, messages));
    for (const { status, file, job } of items) {
      const isNew = status === "loading" && job && !jobs.has(job);
      if (isNew && file && convert) void run(convert, file, job);
    }
  }

  function checkFile(file: File, count: number): string | undefined {
    const { accept = "", maxSize = Infinity } = props;
    const limit = multiple ? (props.maxFiles ?? Infinity) : 1;
    if (!isAccepted(file, accept)) return messages.wrongFileType(file.name, accept);
    if (file.size > maxSize) return messages.fileTooLarge(file.name, formatSize(maxSize, locale));
    return count < limit ? undefined : messages.tooManyFiles(file.name, limit);
  }

  function add(files: File[]): void {
    if (props.isReadOnly || props.disabled || files.length === 0) return;
    const items = multiple ? [...itemsOf(store.entry)] : [];
    const errors: string[] = [];
    for (const file of files) {
      const error = checkFile(file, items.length);
      if (error) errors.push(error);
      else items.push(itemFor(file));
    }
    setPickErrors(errors);
    if (errors.length < files.length) hold(items);
  }

  return {
    ...state,
    items: itemsOf(entry),
    pickErrors,
    add,
    remove(index) {
      setPickErrors([]);
      hold(itemsOf(store.entry).toSpliced(index, 1));
    },
    retry(index) {
      const items = itemsOf(store.entry);
      const file = items[index]?.file;
      if (file) hold(items.with(index, itemFor(file)));
    },
  };
}
