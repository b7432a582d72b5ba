"use client";

import Autocomplete, {
  type AutocompleteRenderGroupParams,
  type AutocompleteProps,
} from "@mui/material/Autocomplete";
import Box from "@mui/material/Box";
import Chip from "@mui/material/Chip";
import ListSubheader from "@mui/material/ListSubheader";
import { useTheme } from "@mui/material/styles";
import { useMessages, type ControlProps } from "formtable";
import { useEffect, useId, useRef, type ReactNode, type UIEvent } from "react";
import { chipLooks } from "../parts/feedback.js";
import { ComboboxField } from "./ComboboxField.js";
import { optionLabel } from "./optionLabel.js";
import { OptionsPaper, PagingContext } from "./OptionsPaper.js";
import { muiSize } from "./useTextFieldProps.js";

type ComboboxProps = ControlProps["Combobox"];
type Choice = ComboboxProps["choices"][number];

/** MUI's own markup for a group has no roles, which breaks the listbox for screen readers. */
function drawGroup({ key, group, children }: AutocompleteRenderGroupParams): ReactNode {
  return (
    <li key={key} role="presentation">
      {group && (
        <ListSubheader component="div" aria-hidden disableSticky>
          {group}
        </ListSubheader>
      )}
      <Box component="ul" role="group" aria-label={group || undefined} sx={{ padding: 0 }}>
        {children}
      </Box>
    </li>
  );
}

type Renderers = Required<AutocompleteProps<Choice, boolean, boolean, false>>;

const drawOption: Renderers["renderOption"] = ({ key, ...attributes }, choice) => (
  <li key={key} {...attributes}>
    {optionLabel(choice)}
  </li>
);

const drawChips: Renderers["renderValue"] = (chosen, getItemProps, { size }) =>
  [chosen ?? []].flat().map(({ label, tone = "neutral" }, index) => {
    const look = tone === "neutral" ? undefined : chipLooks[tone];
    return <Chip {...getItemProps({ index })} {...look} key={index} label={label} size={size} />;
  });

export function Combobox(props: ComboboxProps): ReactNode {
  const { choices, selected, multiple, status, loadMore, inputProps, onOpenChange } = props;
  const messages = useMessages("input");
  const { direction } = useTheme();
  const ownId = useId();

  const hasNoSuggestions = props.freeText && status === "ready" && choices.length === 0;

  // MUI scrolls back to the top while the next page loads, and again when it comes.
  const scrolled = useRef<{ list: Element; top: number; text: string } | undefined>(undefined);
  const { text } = props;
  useEffect(() => {
    const place = scrolled.current;
    if (place?.text === text && place.list.scrollTop === 0) place.list.scrollTop = place.top;
  }, [choices.length, status, text]);

  function loadNextPage(): void {
    if (status === "ready") loadMore?.();
  }

  function onScroll({ currentTarget: list }: UIEvent): void {
    scrolled.current = { list, top: list.scrollTop, text };
    if (list.scrollTop + list.clientHeight * 1.25 >= list.scrollHeight) loadNextPage();
  }

  return (
    <PagingContext.Provider value={{ choices, status, loadMore }}>
      <Autocomplete<Choice, boolean, boolean>
        id={inputProps.id ?? ownId}
        size={muiSize(props.size)}
        fullWidth={props.stretch}
        sx={props.stretch ? undefined : { width: "16rem", maxWidth: "100%" }}
        disabled={inputProps.disabled}
        readOnly={props.isReadOnly}
        multiple={multiple}
        disableCloseOnSelect={multiple}
        disableClearable={!props.onClear}
        disableListWrap={Boolean(loadMore) || status === "loading"}
        options={choices}
        filterOptions={(options) => options}
        getOptionKey={(choice) => choice.key}
        groupBy={choices.some(({ group }) => group) ? ({ group }) => group ?? "" : undefined}
        renderGroup={drawGroup}
        renderOption={drawOption}
        renderValue={multiple ? drawChips : undefined}
        value={multiple ? [...selected] : (selected[0] ?? null)}
        onChange={(event, _value, reason, details) => {
          if (details) props.onPick(details.option);
          // Erasing the text counts as clearing too, but that is only a search until it is left.
          if (reason !== "clear" || event.type !== "click") return;
          onOpenChange(false);
          props.onClear?.();
        }}
        inputValue={text}
        onInputChange={(_event, typed, reason) => reason === "input" && props.onTextChange(typed)}
        open={props.isOpen && !hasNoSuggestions}
        forcePopupIcon={props.freeText !== "only"}
        // MUI highlights a chosen option unasked, and Enter would remove it in place of adding a tag.
        filterSelectedOptions={Boolean(props.freeText)}
        onOpen={() => onOpenChange(true)}
        onClose={() => onOpenChange(false)}
        onHighlightChange={(_event, choice) => choice === choices.at(-1) && loadNextPage()}
        onKeyDown={(event) => {
          // A cell's editor must not save on the Enter that picks an option.
          if (event.key === "Enter" && props.isOpen) event.stopPropagation();
        }}
        loading={status === "loading"}
        loadingText={messages.loadingOptions}
        noOptionsText={status === "failed" ? messages.optionsFailed : messages.noOptions}
        clearText={messages.clear}
        openText={messages.showOptions}
        closeText={messages.close}
        slots={{ paper: OptionsPaper }}
        slotProps={{
          popper: { dir: direction },
          listbox: { "aria-label": messages.options, "aria-labelledby": undefined, onScroll },
        }}
        renderInput={(params) => <ComboboxField params={params} control={props} />}
      />
    </PagingContext.Provider>
  );
}
