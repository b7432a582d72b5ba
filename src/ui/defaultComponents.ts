"use client";

import { DefaultBadge } from "./Badge.js";
import { DefaultButton } from "./Button.js";
import { DefaultChoice } from "./Choice.js";
import type { Components } from "./components.js";
import { DefaultDialog } from "./Dialog.js";
import { DefaultField } from "./Field.js";
import { DefaultGroup } from "./Group.js";
import { DefaultIcon } from "./Icon.js";
import { DefaultInput } from "./Input.js";
import { DefaultLink } from "./Link.js";
import { DefaultListRow } from "./ListRow.js";
import { DefaultNotice } from "./Notice.js";
import { DefaultPagination } from "./pagination/Pagination.js";
import { DefaultHelpTip } from "./popups/HelpTip.js";
import { DefaultMenu } from "./popups/Menu.js";
import { DefaultPanel } from "./popups/Panel.js";
import { DefaultProgress } from "./Progress.js";
import { DefaultSelect } from "./Select.js";
import { DefaultSortButton } from "./SortButton.js";
import { DefaultSpinner } from "./Spinner.js";
import { DefaultSteps } from "./Steps.js";
import { element } from "./tableElements.js";
import { DefaultTabs } from "./Tabs.js";
import { DefaultToast } from "./Toast.js";

/** The built-in parts, for a replacement to wrap or fall back on. */
export const defaultComponents: Components = {
  Badge: DefaultBadge,
  Button: DefaultButton,
  Choice: DefaultChoice,
  Dialog: DefaultDialog,
  Field: DefaultField,
  Group: DefaultGroup,
  HelpTip: DefaultHelpTip,
  Icon: DefaultIcon,
  Input: DefaultInput,
  Link: DefaultLink,
  ListRow: DefaultListRow,
  Menu: DefaultMenu,
  Notice: DefaultNotice,
  Pagination: DefaultPagination,
  Panel: DefaultPanel,
  Progress: DefaultProgress,
  Select: DefaultSelect,
  SortButton: DefaultSortButton,
  Spinner: DefaultSpinner,
  Steps: DefaultSteps,
  Table: /* @__PURE__ */ element("table"),
  TableHead: /* @__PURE__ */ element("thead"),
  TableBody: /* @__PURE__ */ element("tbody"),
  TableFoot: /* @__PURE__ */ element("tfoot"),
  TableRow: /* @__PURE__ */ element("tr"),
  TableHeaderCell: /* @__PURE__ */ element("th"),
  TableCell: /* @__PURE__ */ element("td"),
  Tabs: DefaultTabs,
  Toast: DefaultToast,
};
