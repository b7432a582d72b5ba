import type { ComponentProps, ReactNode } from "react";
import { Icon, type IconName } from "./Icon.js";

interface ButtonProps extends ComponentProps<"button"> {
  icon?: IconName;
  variant?: "primary" | "quiet";
  /** Names a button that shows only its icon. */
  label?: string;
}

export function Button({ icon, variant, label, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="ft-button"
      data-size="s"
      data-variant={variant}
      data-icon={label === undefined ? undefined : ""}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
