"use client";

import { useId, useState, type ReactNode } from "react";
import type { Side } from "../../../base/merge.js";
import { pathToName } from "../../../base/path.js";
import { fieldAt } from "../../../schema/model/fields.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { useTranslate } from "../../../ui/settings.js";
import { useResource } from "../resources/useResource.js";
import type { Scope } from "../routing/routes.js";
import { useAdminMessages } from "../state/context.js";
import type { Choices } from "./EditSession.js";
import { labelAlong } from "./labelAlong.js";
import type { Conflict } from "./useRecordForm.js";
import { ValueScope, ValueView } from "./ValueView.js";
import { Choice } from "../../../ui/Choice.js";
import { Field } from "../../../ui/Field.js";

const sides: readonly Side[] = ["mine", "theirs"];

/** Shows both values of each field that two people changed, and lets the user keep one. */
export function ConflictDialog({
  conflict,
  ...scope
}: Scope & {
  /** From `useEdit` or `useCreate`. */
  conflict: Conflict;
}): ReactNode {
  const resource = useResource(scope);
  const { root } = resource.editModel().full;
  const messages = useAdminMessages();
  const translate = useTranslate();
  const group = useId();
  const [choices, setChoices] = useState<Choices>({});

  const actions = (
    <>
      <Button onClick={conflict.dismiss}>{messages.keepEditing}</Button>
      <Button variant="primary" onClick={() => conflict.resolve(choices)}>
        {messages.saveChoices}
      </Button>
    </>
  );
  return (
    <Dialog open size="l" title={messages.clashTitle} onClose={conflict.dismiss} actions={actions}>
      <ValueScope resource={resource}>
        <div className="ft-admin-stack">
          <p className="ft-admin-muted">{messages.clashAdvice}</p>
          {conflict.clashes.map((field, index) => {
            const name = pathToName(field.path);
            const id = `${group}-${index}`;
            return (
              <Field
                key={name}
                id={id}
                kind="group"
                label={labelAlong(root, field.path, translate)}
              >
                <div className="ft-admin-conflict" role="group" aria-labelledby={`${id}-label`}>
                  {sides.map((side) => (
                    <Choice
                      key={side}
                      className="ft-admin-side"
                      type="radio"
                      name={id}
                      checked={(choices[name] === "theirs") === (side === "theirs")}
                      onChange={() => setChoices({ ...choices, [name]: side })}
                    >
                      <span className="ft-admin-muted">{messages[side]}</span>{" "}
                      <div className="ft-admin-side-value">
                        <ValueView node={fieldAt(root, field.path)?.node} value={field[side]} />
                      </div>
                    </Choice>
                  ))}
                </div>
              </Field>
            );
          })}
        </div>
      </ValueScope>
    </Dialog>
  );
}
