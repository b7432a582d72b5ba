import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import type { IconName } from "../../../ui/icons.js";

interface ButtonProps {
  id?: string;
  /** The accessible name. */
  label: string;
  /** It stays focusable, so that the focus isn't lost when a limit is reached. */
  isDisabled?: boolean;
  onPress: () => void;
}

export function IconButton({
  id,
  label,
  icon,
  isDisabled,
  onPress,
}: ButtonProps & { icon: IconName }): ReactNode {
  return (
    <button
      type="button"
      className="ft-button"
      data-variant="quiet"
      data-size="s"
      data-icon=""
      id={id}
      aria-label={label}
      aria-disabled={isDisabled || undefined}
      title={label}
      onClick={isDisabled ? undefined : onPress}
    >
      <Icon name={icon} />
    </button>
  );
}

export function AddButton({
  id,
  label,
  text,
  isDisabled,
  onPress,
}: ButtonProps & { text: string }): ReactNode {
  return (
    <button
      type="button"
      className="ft-button ft-add"
      data-size="s"
      id={id}
      aria-label={label === text ? undefined : label}
      aria-disabled={isDisabled || undefined}
      onClick={isDisabled ? undefined : onPress}
    >
      <Icon name="plus" />
      {text}
    </button>
  );
}
