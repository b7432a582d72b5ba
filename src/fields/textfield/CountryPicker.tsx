"use client";

import type { ReactNode, SyntheticEvent } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useMessages } from "../../ui/settings.js";
import type { Choice } from "../options/choices.js";
import { Picker } from "../options/Picker.js";
import type { Country } from "./countries.js";

interface CountryPickerProps<Item extends Country> {
  /** Undefined while they load. */
  countries: readonly Item[] | undefined;
  selected: Item | undefined;
  onPick: (country: Item, event: SyntheticEvent) => void;
  showFlag: boolean;
  /** Leaves the dial code off the button, for a number that shows its own. */
  hideCode?: boolean;
  disabled?: boolean;
  searchPlaceholder?: string;
  emptyResult?: ReactNode;
}

function Flag({ flag }: Pick<Country, "flag">): ReactNode {
  if (!flag) return null;
  const isUrl = typeof flag === "string" && /[./:]/.test(flag);
  return (
    <span className="ft-flag" aria-hidden>
      {isUrl ? <img src={flag} alt="" loading="lazy" /> : flag}
    </span>
  );
}

export function CountryPicker<Item extends Country>(props: CountryPickerProps<Item>): ReactNode {
  const { countries = [], selected, showFlag } = props;
  const messages = useMessages("input", inputMessages);
  const countryOf = (choice: Choice): Item | undefined => countries[Number(choice.key)];

  function getChoices(): Choice[] {
    // Countries share dial codes, so the index is the key.
    return countries.map(({ id, name }, index) => {
      return { key: String(index), label: `${name} ${id}`, value: id };
    });
  }

  function renderChoice(choice: Choice): ReactNode {
    const country = countryOf(choice);
    return (
      <>
        {showFlag && <Flag flag={country?.flag} />}
        {country?.name}{" "}
        <span className="ft-option-note" dir="ltr">
          {country?.id}
        </span>
      </>
    );
  }

  const name = selected && `${selected.name} ${selected.id}`.trim();
  return (
    <Picker
      label={name ? messages.country(name) : messages.chooseCountry}
      searchLabel={props.searchPlaceholder ?? messages.searchCountry}
      getChoices={getChoices}
      isLoading={!props.countries}
      selectedKey={selected && String(countries.indexOf(selected))}
      onPick={(choice, event) => {
        const country = countryOf(choice);
        if (country) props.onPick(country, event);
      }}
      renderChoice={renderChoice}
      emptyResult={props.emptyResult}
      disabled={props.disabled}
    >
      {showFlag && <Flag flag={selected?.flag} />}
      {!(props.hideCode && selected) && <span dir="ltr">{selected?.id ?? "+"}</span>}
    </Picker>
  );
}
