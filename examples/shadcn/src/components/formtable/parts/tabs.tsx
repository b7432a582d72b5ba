import type { PartProps } from "formtable";
import type { ReactNode } from "react";
import { Tabs, TabsList, TabsTrigger } from "@/components/ui/tabs";

export function TabsPart({ tabs, selectedIndex, onSelect }: PartProps["Tabs"]): ReactNode {
  return (
    <Tabs
      className="overflow-x-auto"
      value={String(selectedIndex)}
      onValueChange={(index) => onSelect(Number(index))}
    >
      <TabsList>
        {tabs.map(({ id, panelId, label, badge }, index) => (
          <TabsTrigger
            key={id}
            id={id}
            value={String(index)}
            aria-controls={panelId}
            className="relative"
          >
            {label}
            {badge}
          </TabsTrigger>
        ))}
      </TabsList>
    </Tabs>
  );
}
