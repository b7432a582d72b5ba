import type { ComponentProps, ReactNode } from "react";
import { Icon } from "../../../overlays/Icon.js";

interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "danger" | "quiet";
  size?: "s";
  icon?: string;
}

export function Button({ variant, size, icon, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="ft-button"
      data-variant={variant}
      data-size={size}
      data-icon={children === undefined || undefined}
      {...rest}
    >
      {icon !== undefined && <Icon path={icon} />}
      {children}
    </button>
  );
}
