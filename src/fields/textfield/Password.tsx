"use client";

import { useState, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { Icon } from "../../ui/Icon.js";
import { useMessages } from "../../ui/settings.js";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for a secret, with a button that reveals it. `addOnEnd` replaces the button. */
export const Password = /* @__PURE__ */ withRef(function Password(props: FieldProps): ReactNode {
  const messages = useMessages("input", inputMessages);
  const [isRevealed, setRevealed] = useState(false);
  const toggle = (
    <Button
      variant="inline"
      disabled={props.disabled}
      // The caret stays in the text.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => setRevealed(!isRevealed)}
    >
      <Icon name={isRevealed ? "eyeOff" : "eye"} />
      <span className="ft-visually-hidden">
        {isRevealed ? messages.hidePassword : messages.showPassword}
      </span>
    </Button>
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
});
