"use client";

import {
  FormtableProvider,
  type Components,
  type Controls,
  type FormtableProviderProps,
} from "formtable";
import type { ReactNode } from "react";
import { ChoiceGroupControl } from "@/components/formtable/controls/choice-group";
import { SelectControl } from "@/components/formtable/controls/select";
import { ToggleControl } from "@/components/formtable/controls/toggle";
import { ButtonPart } from "@/components/formtable/parts/button";
import { ChoicePart } from "@/components/formtable/parts/choice";
import { DialogPart } from "@/components/formtable/parts/dialog";
import {
  BadgePart,
  NoticePart,
  ProgressPart,
  SpinnerPart,
  ToastPart,
} from "@/components/formtable/parts/feedback";
import { FieldPart } from "@/components/formtable/parts/field";
import { HelpTipPart } from "@/components/formtable/parts/help-tip";
import { IconPart } from "@/components/formtable/parts/icon";
import { InputPart } from "@/components/formtable/parts/input";
import { LinkPart } from "@/components/formtable/parts/link";
import { MenuPart } from "@/components/formtable/parts/menu";
import { PanelPart } from "@/components/formtable/parts/panel";
import { SelectPart } from "@/components/formtable/parts/select";
import {
  SortButtonPart,
  TableCellPart,
  TableHeaderCellPart,
  TableRowPart,
} from "@/components/formtable/parts/table";
import { TabsPart } from "@/components/formtable/parts/tabs";
import { TableBody, TableHeader } from "@/components/ui/table";

// shadcn/ui's Table and TableFooter are left out. The first scrolls in a box of its own and the
// second is translucent, which would break a sticky head and foot.
const components: Partial<Components> = {
  Badge: BadgePart,
  Button: ButtonPart,
  Choice: ChoicePart,
  Dialog: DialogPart,
  Field: FieldPart,
  HelpTip: HelpTipPart,
  Icon: IconPart,
  Input: InputPart,
  Link: LinkPart,
  Menu: MenuPart,
  Notice: NoticePart,
  Panel: PanelPart,
  Progress: ProgressPart,
  Select: SelectPart,
  SortButton: SortButtonPart,
  Spinner: SpinnerPart,
  TableBody,
  TableCell: TableCellPart,
  TableHead: TableHeader,
  TableHeaderCell: TableHeaderCellPart,
  TableRow: TableRowPart,
  Tabs: TabsPart,
  Toast: ToastPart,
};

// Text boxes, comboboxes and the slider stay formtable's own, which the theme draws to match.
const controls: Partial<Controls> = {
  ChoiceGroup: ChoiceGroupControl,
  Select: SelectControl,
  Toggle: ToggleControl,
};

/** A `FormtableProvider` that draws with the app's shadcn/ui components. */
export function ShadcnProvider(props: FormtableProviderProps): ReactNode {
  return (
    <FormtableProvider
      {...props}
      components={{ ...components, ...props.components }}
      controls={{ ...controls, ...props.controls }}
    />
  );
}
