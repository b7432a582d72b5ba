import type { ReactNode } from "react";
import { InputQualifier } from "../../../fields/textfield/InputQualifier.js";
import type { WidgetContext } from "../WidgetProps.js";

/** Puts the qualifier hints beside an input that has no room for them inside its box. */
export function withQualifiers({ node, translate }: WidgetContext, input: ReactNode): ReactNode {
  const { qualifierStart, qualifierEnd, size } = node.hints;
  if (!qualifierStart && !qualifierEnd) return input;
  const draw = (text: string | undefined): ReactNode =>
    text && <InputQualifier size={size}>{translate(text)}</InputQualifier>;
  return (
    <div className="ft-qualified">
      {draw(qualifierStart)}
      {input}
      {draw(qualifierEnd)}
    </div>
  );
}
