"use client";

import { Component, type ReactNode } from "react";
import type { Loader } from "../../base/Loader.js";
import { drawOption } from "../../fields/options/drawOption.js";
import { Picture } from "../../fields/Picture.js";
import type { ScalarNode } from "../../schema/model/node.js";
import { findOption } from "../../schema/types/choices.js";
import type { FieldTypeCellProps } from "../../schema/types/defineFieldType.js";
import { settingsOf } from "../../schema/types/settings.js";
import { fitsType } from "../../schema/types/traits.js";
import type { CellLook, TypeContext } from "../../schema/types/TypeDefinition.js";
import { useLoaded } from "../../ui/hooks/useLoaded.js";
import { Link } from "../../ui/Link.js";
import { plainText } from "../../values/text.js";
import { isComponent } from "./isComponent.js";

interface BoundaryProps {
  text: string;
  children: ReactNode;
}

interface BoundaryState {
  text: string;
  hasFailed: boolean;
}

/** Shows the value's text in place of an app's `Cell` that threw, until the value changes. */
class CellBoundary extends Component<BoundaryProps, BoundaryState> {
  override state = { text: this.props.text, hasFailed: false };

  static getDerivedStateFromError(): Partial<BoundaryState> {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ text }: BoundaryProps, state: BoundaryState): BoundaryState {
    return text === state.text ? state : { text, hasFailed: false };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.text : this.props.children;
  }
}

function drawLook(look: CellLook | undefined, text: string): ReactNode {
  if (!look) return text;
  const { href, opensNewTab, isLeftToRight, picture, image, swatch } = look;
  if (image) return <Picture className="ft-picture" address={image} />;
  if (swatch) {
    return (
      <span className="ft-color-value">
        <span className="ft-swatch" style={{ background: swatch }} />
        <bdi dir="ltr">{text}</bdi>
      </span>
    );
  }
  if (picture) {
    return (
      <span role="img" className={picture.className} aria-label={picture.label}>
        {picture.symbols}
      </span>
    );
  }
  if (href === undefined) return isLeftToRight ? <bdi dir="ltr">{text}</bdi> : text;
  return (
    <Link href={href} {...(opensNewTab && { target: "_blank", rel: "noreferrer" })}>
      {text}
    </Link>
  );
}

interface LoadedValueProps {
  loader: Loader<unknown>;
  value: unknown;
  format: (value: unknown) => string;
  look: CellLook | undefined;
}

/** Until the code arrives, or if it never does, the stored value is a fine thing to show. */
function LoadedValue({ loader, value, format, look }: LoadedValueProps): ReactNode {
  const { status } = useLoaded(loader);
  return drawLook(look, status === "loaded" ? format(value) : plainText(value));
}

/** One value that is not empty, as its type shows it. It is a string for most types. */
export function drawValue(
  node: ScalarNode,
  value: unknown,
  format: (value: unknown) => string,
  context: TypeContext,
): ReactNode {
  const { app, cell, loader } = node.definition;
  const Cell = app?.Cell;
  if (isComponent<FieldTypeCellProps>(Cell) && fitsType(node, value)) {
    const { locale, timezone } = context;
    const text = format(value);
    return (
      <CellBoundary text={text}>
        <Cell {...{ value, text, locale, timezone }} settings={settingsOf(node)} />
      </CellBoundary>
    );
  }
  const tone = findOption(node, value)?.tone;
  if (tone) return drawOption({ label: format(value), tone });
  const look = cell?.(value, node, context);
  if (loader && !app?.hasFormat) return <LoadedValue {...{ loader, value, format, look }} />;
  return drawLook(look, format(value));
}
