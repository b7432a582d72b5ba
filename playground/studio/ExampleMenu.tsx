import type { ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Icon } from "../controls/Icon.js";
import { Menu, MenuItem } from "../controls/Menu.js";
import { exampleOf, examples } from "../examples/examples.js";
import { formatNames } from "../sources/formats.js";
import type { Workspace } from "./useWorkspace.js";

export function ExampleMenu({ draft, open }: Pick<Workspace, "draft" | "open">): ReactNode {
  const target = (
    <Button>
      <span className="example-label">Examples</span>{" "}
      <span className="example-name">
        {draft.file ?? exampleOf(draft.example)?.title ?? "Your schema"}
      </span>
      <Icon name="chevron" />
    </Button>
  );
  return (
    <Menu target={target}>
      {(close) => (
        <>
          {examples.map(({ id, title, detail, format, text, uiText, view = "form" }) => (
            <MenuItem
              key={id}
              title={title}
              detail={detail}
              tag={formatNames[format]}
              onClick={() => {
                close();
                open({ format, draft: { text, uiText, example: id }, view });
              }}
            />
          ))}
          <MenuItem
            title="Shop"
            detail="A whole back office, kept in this browser"
            tag="Page"
            onClick={() => window.location.assign("#/shop")}
          />
        </>
      )}
    </Menu>
  );
}
