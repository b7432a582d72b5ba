export { BasePopover, type BasePopoverProps } from "./BasePopover.js";
export { FocusManager, type FocusManagerProps } from "./FocusManager.js";
export { Popover, type PopoverProps } from "./Popover.js";
export { Tooltip, type TooltipProps } from "./Tooltip.js";
export { usePopover, type UsePopoverOptions } from "./usePopover.js";
