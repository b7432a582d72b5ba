"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../../i18n/en/input.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import { useMessages } from "../../../ui/settings.js";
import { drawOption, type OptionLook } from "../../options/drawOption.js";

interface ChipProps {
  /** The id of its text, by which the input is described. */
  id: string;
  option: OptionLook;
  /** Left out, it has no button. */
  onRemove: (() => void) | undefined;
}

/** One of the values in an input that holds several. */
export function Chip({ id, option, onRemove }: ChipProps): ReactNode {
  const messages = useMessages("input", inputMessages);
  return (
    <span className="ft-chip" data-tone={option.tone}>
      <span id={id}>{drawOption(option)}</span>
      {onRemove && (
        <Button
          variant="inline"
          aria-label={messages.remove(option.label)}
          onMouseDown={(event) => event.preventDefault()}
          onClick={onRemove}
        >
          <Icon name="close" />
        </Button>
      )}
    </span>
  );
}
