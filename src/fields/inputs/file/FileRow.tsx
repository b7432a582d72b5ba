"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../../i18n/en/input.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import { useMessages } from "../../../ui/settings.js";
import { formatSize } from "../../../values/files.js";
import { nameOf, type FileItem } from "./items.js";
import { Thumbnail } from "./Thumbnail.js";
import { Progress } from "../../../ui/Progress.js";

interface FileRowProps {
  item: FileItem;
  locale: string;
  isLocked: boolean;
  onRemove: () => void;
  onRetry: () => void;
}

export function FileRow({ item, locale, isLocked, onRemove, onRetry }: FileRowProps): ReactNode {
  const messages = useMessages("input", inputMessages);
  const { status, file, value, progress } = item;
  const name = nameOf(item, messages);
  return (
    <li className="ft-file" data-status={status}>
      <Thumbnail file={file} value={value} />
      <span className="ft-file-text">
        <bdi className="ft-file-name">{name}</bdi>
        {status === "loading" && (
          <Progress
            className="ft-file-progress"
            value={progress}
            label={messages.uploadProgress(name)}
          />
        )}
        {status === "failed" && <small role="alert">{messages.uploadFailed(name)}</small>}
        {status === "done" && file && <small>{formatSize(file.size, locale)}</small>}
      </span>
      {status === "failed" && !isLocked && (
        <Button size="s" onClick={onRetry}>
          {messages.retry}
        </Button>
      )}
      {!isLocked && (
        <Button variant="inline" aria-label={messages.remove(name)} onClick={onRemove}>
          <Icon name="close" />
        </Button>
      )}
    </li>
  );
}
