"use client";

import Box from "@mui/material/Box";
import Step from "@mui/material/Step";
import StepButton from "@mui/material/StepButton";
import Stepper from "@mui/material/Stepper";
import Tab from "@mui/material/Tab";
import MuiTabs from "@mui/material/Tabs";
import type { PartProps } from "formtable";
import type { ReactNode } from "react";

function withBadge(label: string, badge: ReactNode): ReactNode {
  return (
    <Box component="span" sx={{ display: "inline-flex", alignItems: "center", gap: 1 }}>
      {label}
      {badge}
    </Box>
  );
}

export function Tabs({ tabs, selectedIndex, onSelect }: PartProps["Tabs"]): ReactNode {
  return (
    <MuiTabs
      value={selectedIndex}
      onChange={(_event, index: number) => onSelect(index)}
      variant="scrollable"
      selectionFollowsFocus
      sx={{ borderBottom: 1, borderColor: "divider", marginBottom: 1 }}
    >
      {tabs.map(({ id, panelId, label, badge }) => (
        <Tab key={id} id={id} aria-controls={panelId} label={withBadge(label, badge)} />
      ))}
    </MuiTabs>
  );
}

export function Steps({ label, steps, currentIndex, onSelect }: PartProps["Steps"]): ReactNode {
  return (
    <Stepper
      nonLinear
      activeStep={currentIndex}
      aria-label={label}
      sx={{ flexWrap: "wrap", rowGap: 2, marginBlock: 1 }}
    >
      {steps.map((step, index) => (
        <Step key={step.id} completed={index < currentIndex}>
          <StepButton
            icon={step.number}
            onClick={() => onSelect(index)}
            // MUI's taller target would cover the steps on the next line.
            sx={{ padding: 1, margin: -1 }}
          >
            {withBadge(step.label, step.badge)}
          </StepButton>
        </Step>
      ))}
    </Stepper>
  );
}
