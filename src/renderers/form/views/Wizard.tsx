"use client";

import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { idOf, useEnvironment } from "../context.js";
import { stepTo } from "../state/sections.js";
import { ErrorCount } from "./ErrorCount.js";
import { SectionBody, type PagesProps } from "./Sections.js";
import { StepButtons } from "./StepButtons.js";

export function Wizard({ slot, sections, current }: PagesProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const at = sections.indexOf(current);

  return (
    <>
      <ol className="ft-steps" aria-label={messages.steps}>
        {sections.map((section, position) => (
          <li key={section.index}>
            <button
              type="button"
              className="ft-step"
              aria-current={section === current ? "step" : undefined}
              data-done={position < at ? "" : undefined}
              onClick={() => void stepTo(store, slot, position)}
            >
              <span className="ft-step-mark" aria-hidden="true">
                {position < at ? (
                  <Icon name="check" />
                ) : (
                  (position + 1).toLocaleString(typeContext.locale)
                )}
              </span>
              <span className="ft-step-title">{section.title}</span>
              <ErrorCount fields={section.fields} />
            </button>
          </li>
        ))}
      </ol>
      {sections.map((section, position) => (
        <div
          key={section.index}
          className="ft-panel"
          role="group"
          id={idOf(environment, slot, `step-${section.index}`)}
          aria-label={messages.step(position + 1, sections.length, section.title)}
          tabIndex={-1}
          hidden={section !== current}
        >
          <SectionBody section={section} />
        </div>
      ))}
      {slot.depth > 0 && <StepButtons wizard={slot} at={at} count={sections.length} />}
    </>
  );
}
