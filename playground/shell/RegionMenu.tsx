import { RadioInput, SelectInput } from "formtable";
import type { ReactNode } from "react";
import { Button } from "../controls/Button.js";
import { Menu } from "../controls/Menu.js";
import { browserTimezone, changeSettings, useSettings } from "../storage/settings.js";
import { languageOf, languages } from "./languages.js";

const languageOptions = languages.map(({ tag, name }) => ({ label: name, value: tag }));

const zones = new Set(["UTC", ...Intl.supportedValuesOf("timeZone")]);
const zoneOptions = Array.from(zones, (zone) => ({
  label: zone.replaceAll("_", " "),
  value: zone,
}));

export function RegionMenu(): ReactNode {
  const { language: tag, timezone } = useSettings();
  const language = languageOf(tag);
  const city = (timezone ?? browserTimezone).split("/").at(-1)?.replaceAll("_", " ");

  function chooseLanguage(value: unknown): void {
    if (typeof value === "string") changeSettings({ language: value });
  }

  function chooseZone(value: unknown): void {
    changeSettings({ timezone: typeof value === "string" ? value : undefined });
  }

  const target = (
    <Button variant="quiet" icon="globe">
      <span className="ft-visually-hidden">Language and time zone: </span>
      <span className="wide-only">
        <bdi>{language.name}</bdi> · {city}
      </span>
    </Button>
  );
  return (
    <Menu target={target} placement="bottom-end">
      {() => (
        <div className="region">
          <span id="language">Language</span>
          <RadioInput
            aria-labelledby="language"
            options={languageOptions}
            value={language.tag}
            onChange={chooseLanguage}
            isRequired
          />
          <label htmlFor="timezone">Time zone</label>
          <SelectInput
            id="timezone"
            emptyLabel="Same as this browser"
            options={zoneOptions}
            value={timezone}
            onChange={chooseZone}
            stretch
          />
          <p>The library’s own texts are model-translated. A schema’s labels stay as written.</p>
        </div>
      )}
    </Menu>
  );
}
