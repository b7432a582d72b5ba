"use client";

import type { ReactNode } from "react";
import type { TextContent } from "../../../schema/types/inputProps.js";
import { Link } from "../../../ui/Link.js";
import { isSafeLink } from "../../../values/addresses.js";
import { parseRichText, type RichPiece } from "../../../values/richText.js";

function drawPiece(piece: RichPiece, index: number): ReactNode {
  if (typeof piece === "string") return piece;
  const content = piece.pieces.map(drawPiece);
  if (piece.kind !== "link") return <piece.kind key={index}>{content}</piece.kind>;
  if (!isSafeLink(piece.href)) return <span key={index}>{content}</span>;
  // Leaving the page would lose what has been typed into the form.
  return (
    <Link key={index} href={piece.href} target="_blank" rel="noreferrer">
      {content}
    </Link>
  );
}

/** One element, so that a label which lays out its children keeps the sentence together. */
export function drawRichText(text: string): TextContent {
  return <span>{parseRichText(text).map(drawPiece)}</span>;
}
