"use client";

import { useState, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useMessages } from "../../i18n/react/context.js";
import { Icon } from "../../overlays/Icon.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

const eyeIcon =
  "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM9.75 8a1.75 1.75 0 1 1-3.5 0 1.75 1.75 0 0 1 3.5 0z";

/** A field for a secret, with a button that reveals it. `addOnEnd` replaces the button. */
export function Password(props: FieldProps): ReactNode {
  const messages = useMessages("input", inputMessages);
  const [isRevealed, setRevealed] = useState(false);
  const toggle = (
    <button
      type="button"
      className="ft-control-button"
      disabled={props.disabled}
      // The caret stays in the text.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => setRevealed(!isRevealed)}
    >
      <Icon path={isRevealed ? `${eyeIcon}M3 13.5l10-11` : eyeIcon} />
      <span className="ft-visually-hidden">
        {isRevealed ? messages.hidePassword : messages.showPassword}
      </span>
    </button>
  );
  return (
    <Field
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      {...props}
      type={isRevealed ? "text" : "password"}
      addOnEnd={props.addOnEnd ?? toggle}
    />
  );
}
