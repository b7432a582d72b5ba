"use client";

import type { ReactNode } from "react";
import { Steps } from "../../../ui/Steps.js";
import { goToStep } from "../store/sections.js";
import { idOf, useEnvironment } from "./context.js";
import { ErrorCount } from "./ErrorCount.js";
import { SectionBody, type PagesProps } from "./Sections.js";
import { StepButtons } from "./StepButtons.js";

export function Wizard({ field, sections, current }: PagesProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const at = sections.indexOf(current);
  const steps = sections.map(({ index, title, fields }, position) => ({
    id: String(index),
    label: title,
    number: (position + 1).toLocaleString(typeContext.locale),
    badge: <ErrorCount fields={fields} />,
  }));

  return (
    <>
      <Steps
        label={messages.steps}
        steps={steps}
        currentIndex={at}
        onSelect={(position) => void goToStep(store, field, position)}
      />
      {sections.map((section, position) => (
        <div
          key={section.index}
          className="ft-panel"
          role="group"
          id={idOf(environment, field, `step-${section.index}`)}
          aria-label={messages.step(position + 1, sections.length, section.title)}
          tabIndex={-1}
          hidden={section !== current}
        >
          <SectionBody field={field} section={section} />
        </div>
      ))}
      {field.depth > 0 && <StepButtons wizard={field} at={at} count={sections.length} />}
    </>
  );
}
