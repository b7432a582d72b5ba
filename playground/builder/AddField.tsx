import type { ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Menu, MenuItem } from "../controls/Menu.js";
import type { JsonObject } from "../sources/values.js";
import { typeGroups, type TypeEntry } from "./fieldTypes.js";

function newField({ name: type, starter }: TypeEntry): JsonObject {
  return { name: type === "object" ? "group" : type, type, ...starter };
}

export function AddField({ onAdd }: { onAdd: (field: JsonObject) => void }): ReactNode {
  return (
    <Menu target={<Button icon="plus">Add field</Button>}>
      {(close) => (
        <div className="type-grid">
          {typeGroups.map(({ group, types }) => (
            <div key={group} role="group" aria-label={group}>
              <p className="menu-heading">{group}</p>
              {types.map((type) => (
                <MenuItem
                  key={type.name}
                  title={type.label}
                  onClick={() => {
                    close();
                    onAdd(newField(type));
                  }}
                />
              ))}
            </div>
          ))}
        </div>
      )}
    </Menu>
  );
}
