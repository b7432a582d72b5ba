import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import type { IconName } from "../../../ui/icons.js";
import { clearField } from "../store/edits.js";
import type { FieldState } from "../tree/FieldState.js";
import { useEnvironment } from "./context.js";

interface ListButtonProps {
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
}: ListButtonProps & { icon: IconName }): ReactNode {
  return (
    <Button
      variant="icon"
      size="s"
      icon={icon}
      id={id}
      aria-label={label}
      aria-disabled={isDisabled || undefined}
      title={label}
      onClick={isDisabled ? undefined : onPress}
    />
  );
}

export function AddButton({
  id,
  label,
  text,
  isDisabled,
  onPress,
}: ListButtonProps & { text: string }): ReactNode {
  return (
    <div className="ft-add">
      <Button
        size="s"
        icon="plus"
        id={id}
        aria-label={label === text ? undefined : label}
        aria-disabled={isDisabled || undefined}
        onClick={isDisabled ? undefined : onPress}
      >
        {text}
      </Button>
    </div>
  );
}

/** Takes away an empty value that the record holds, which typing can't do. */
export function ClearButton({ field }: { field: FieldState }): ReactNode {
  const { store, messages } = useEnvironment();
  return (
    <div className="ft-field-clear">
      <Button size="s" onClick={() => clearField(store, field)}>
        {messages.clear}
      </Button>
    </div>
  );
}
