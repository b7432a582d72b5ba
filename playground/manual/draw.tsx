import { createElement, Fragment, type ReactNode } from "react";
import { manualHash } from "./address.js";
import { CodeBlock } from "./CodeBlock.js";
import type { Content, Table } from "./content.js";

const pictures = import.meta.glob<string>("../../docs/**/*.{png,jpg,svg,webp}", {
  eager: true,
  import: "default",
});

function drawTable({ header, labels, rows }: Table, pageId: string): ReactNode {
  return (
    <div className="prose-table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {header.map((cell, column) => (
              <th key={column}>{draw(cell, pageId)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} data-label={labels[column]}>
                  {draw(cell, pageId)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function drawPart(part: Content, pageId: string): ReactNode {
  if (typeof part === "string") return part;
  switch (part.kind) {
    case "markup":
      return createElement(
        part.tag,
        part.attributes,
        ...part.children.map((child) => drawPart(child, pageId)),
      );
    case "heading": {
      const link = <a href={manualHash(pageId, part.anchor)}>{draw(part.children, pageId)}</a>;
      return createElement(`h${part.depth}`, { id: part.anchor, tabIndex: -1 }, link);
    }
    case "picture": {
      const { path, alt, width, height } = part;
      return <img src={pictures[`../../${path}`]} loading="lazy" {...{ alt, width, height }} />;
    }
    case "code":
      return <CodeBlock code={part}>{draw(part.children, pageId)}</CodeBlock>;
    case "table":
      return drawTable(part, pageId);
  }
}

export function draw(content: readonly Content[], pageId: string): ReactNode {
  return createElement(Fragment, null, ...content.map((part) => drawPart(part, pageId)));
}
