import type { ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Menu, MenuItem } from "../controls/Menu.js";
import type { JsonObject } from "../sources/values.js";
import { fieldTypes, typeGroups, type FieldType } from "./fieldTypes.js";

function newField(type: FieldType): JsonObject {
  return { name: type === "object" ? "group" : type, type, ...fieldTypes[type].starter };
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
                  key={type}
                  title={fieldTypes[type].label}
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
