"use client";

import { forwardRef, type ComponentProps, type ReactNode } from "react";
import { lazyPart } from "../../../ui/lazyPart.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";
import { useTableMessages } from "../useTableMessages.js";

const ColumnChooser = lazyPart(() => import("../columns/ColumnChooser.js"));

type ColumnsButtonProps = Pick<ComponentProps<typeof ColumnChooser>, "columns" | "onReset">;

export const ColumnsButton = forwardRef<HTMLButtonElement, ColumnsButtonProps>(
  function ColumnsButton(props, ref): ReactNode {
    const messages = useTableMessages();
    return (
      <PanelButton
        ref={ref}
        className="ft-table-columns"
        size="s"
        icon="columns"
        panel={(anchor) => <ColumnChooser {...anchor} {...props} />}
      >
        <span className="ft-table-tool-name">{messages.columns}</span>
      </PanelButton>
    );
  },
);
