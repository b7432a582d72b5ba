import type { ReactNode } from "react";
import { Segmented, type Choice } from "../controls/Segmented.js";
import { changeSettings, useSettings, type Settings } from "../storage/settings.js";
import { pages, type Page } from "./pages.js";
import { RegionMenu } from "./RegionMenu.js";

const themes: Choice<Settings["theme"]>[] = [
  { value: "auto", label: "System", icon: "auto" },
  { value: "light", label: "Light", icon: "light" },
  { value: "dark", label: "Dark", icon: "dark" },
];

export function Header({ current }: { current: Page }): ReactNode {
  const { theme } = useSettings();
  return (
    <header className="header">
      <a className="brand" href="#/">
        <img src="logo.svg" alt="" width={22} height={22} />
        formtable
      </a>
      <nav aria-label="Pages">
        {pages.map((page) => (
          <a
            key={page.path}
            href={`#/${page.path}`}
            aria-current={page === current ? "page" : undefined}
          >
            {page.title}
          </a>
        ))}
      </nav>
      <div className="header-settings">
        <RegionMenu />
        <Segmented
          label="Theme"
          choices={themes}
          value={theme}
          onChange={(value) => changeSettings({ theme: value })}
        />
      </div>
    </header>
  );
}
