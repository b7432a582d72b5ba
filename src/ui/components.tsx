"use client";

import { createContext, useContext, type ComponentType, type ReactNode } from "react";
import type { BadgeProps } from "./Badge.js";
import type { ButtonProps } from "./Button.js";
import type { ChoiceProps } from "./Choice.js";
import type { DialogProps } from "./Dialog.js";
import type { FieldProps } from "./Field.js";
import type { GroupProps } from "./Group.js";
import type { IconProps } from "./Icon.js";
import type { PlainInputProps } from "./Input.js";
import type { LinkProps } from "./Link.js";
import type { ListRowProps } from "./ListRow.js";
import type { NoticeProps } from "./Notice.js";
import type { PagerProps } from "./pagination/Pagination.js";
import type { HelpTipProps } from "./popups/HelpTip.js";
import type { MenuProps } from "./popups/Menu.js";
import type { PanelProps } from "./popups/Panel.js";
import type { ProgressProps } from "./Progress.js";
import type { PlainSelectProps } from "./Select.js";
import type { SortButtonProps } from "./SortButton.js";
import type { StepsProps } from "./Steps.js";
import type { TableElementProps } from "./tableElements.js";
import type { TabsProps } from "./Tabs.js";
import type { ToastProps } from "./Toast.js";

/** The props of each part, by its name. */
export interface PartProps extends TableElementProps {
  /** One word or number on a tint. */
  Badge: BadgeProps;
  /** Every button that no other part draws itself. */
  Button: ButtonProps;
  /** A checkbox or radio button outside a schema's fields. */
  Choice: ChoiceProps;
  /** A modal dialog. */
  Dialog: DialogProps;
  /** An input's label, help and error. */
  Field: FieldProps;
  /** The heading of an object, a list, a union or a section. */
  Group: GroupProps;
  /** The button and tooltip beside a label. */
  HelpTip: HelpTipProps;
  /** Every icon, by name. */
  Icon: IconProps;
  /** A text box outside a schema's fields. */
  Input: PlainInputProps;
  /** Every link. */
  Link: LinkProps;
  /** A row of a form's list. */
  ListRow: ListRowProps;
  /** A column's menu. */
  Menu: MenuProps;
  /** A message in a box, such as a form's error summary. */
  Notice: NoticeProps;
  /** A table's whole pager: the count, the page size and the pages. */
  Pagination: PagerProps;
  /** A popup with controls in it, such as a filter's. */
  Panel: PanelProps;
  /** A progress bar. */
  Progress: ProgressProps;
  /** A drop-down list outside a schema's fields. */
  Select: PlainSelectProps;
  /** The heading of a sortable column. */
  SortButton: SortButtonProps;
  /** A sign of waiting. */
  Spinner: object;
  /** A wizard's list of steps. */
  Steps: StepsProps;
  /** A form's row of tabs. */
  Tabs: TabsProps;
  /** A passing message of the admin. */
  Toast: ToastProps;
}

/** The parts that form, table and admin are drawn with. */
export type Components = { [Name in keyof PartProps]: ComponentType<PartProps[Name]> };

export const ComponentsContext = createContext<Partial<Components>>({});

/** The parts that the app has replaced. */
export function useComponents(): Partial<Components> {
  return useContext(ComponentsContext);
}

/** A component that draws the app's part of this name, or else the default. */
export function replaceable<Name extends keyof Components>(
  name: Name,
  Default: Components[Name],
): (props: PartProps[Name]) => ReactNode {
  return function Replaceable(props) {
    const Part: ComponentType<PartProps[Name]> = useComponents()[name] ?? Default;
    return <Part {...props} />;
  };
}
