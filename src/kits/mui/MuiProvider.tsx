"use client";

import { styled, useTheme } from "@mui/material/styles";
import { major, version } from "@mui/material/version";
import {
  FormtableProvider,
  type Components,
  type Controls,
  type FormtableProviderProps,
} from "formtable";
import type { ReactNode } from "react";
import { ChoiceGroup } from "./controls/ChoiceGroup.js";
import { Combobox } from "./controls/Combobox.js";
import { Select as SelectControl } from "./controls/Select.js";
import { Slider } from "./controls/Slider.js";
import { TextBox } from "./controls/TextBox.js";
import { Toggle } from "./controls/Toggle.js";
import { Button, Link } from "./parts/buttons.js";
import { Dialog } from "./parts/Dialog.js";
import { Badge, Notice, Progress, Spinner, Toast } from "./parts/feedback.js";
import { Field, StackedField } from "./parts/Field.js";
import { Group, ListRow } from "./parts/groups.js";
import { Steps, Tabs } from "./parts/navigation.js";
import { Pagination } from "./parts/Pagination.js";
import { Choice, Input, Select } from "./parts/plainControls.js";
import { HelpTip, Menu, Panel } from "./parts/popups.js";
import { SortButton, tableElements } from "./parts/table.js";
import { themeStyles } from "./themeStyles.js";

// The icons stay the built-in ones, since MUI's are a package of their own.
const components: Partial<Components> = {
  ...tableElements,
  Badge,
  Button,
  Choice,
  Dialog,
  Group,
  HelpTip,
  Input,
  Link,
  ListRow,
  Menu,
  Notice,
  Pagination,
  Panel,
  Progress,
  Select,
  SortButton,
  Spinner,
  Steps,
  Tabs,
  Toast,
};

const controls: Controls = {
  ChoiceGroup,
  Combobox,
  Select: SelectControl,
  Slider,
  TextBox,
  Toggle,
};

const ThemeScope = styled("div")(({ theme }) => ({ display: "contents", ...themeStyles(theme) }));

/** A `FormtableProvider` that draws with MUI's components, in the theme of the `ThemeProvider` above it. */
export function MuiProvider({ children, ...props }: FormtableProviderProps): ReactNode {
  // The peer range is open, so that an app on an older MUI can still install the rest.
  if (major !== undefined && major < 7) {
    throw new Error(`formtable/mui needs MUI 7.3 or later, but this app has ${version}.`);
  }
  const { direction } = useTheme();
  // A box of the app's own would not draw a floating label.
  const hasOwnBox = props.controls?.TextBox ?? props.controls?.Select ?? props.controls?.Combobox;
  return (
    <FormtableProvider
      {...props}
      components={{ ...components, Field: hasOwnBox ? StackedField : Field, ...props.components }}
      controls={{ ...controls, ...props.controls }}
    >
      <ThemeScope dir={direction === "rtl" ? "rtl" : undefined}>{children}</ThemeScope>
    </FormtableProvider>
  );
}
