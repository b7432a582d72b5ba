export { FormtableProvider, type FormtableProviderProps } from "./renderers/FormtableProvider.js";
export type { Components, PartProps } from "./ui/components.js";
export { defaultComponents } from "./ui/defaultComponents.js";
export type { ControlProps, Controls } from "./fields/controls.js";
export { useCatalogue as useMessages } from "./ui/useCatalogue.js";
export type { Messages } from "./i18n/messages.js";
export type { Option, OptionGroup, OptionSource } from "./values/options.js";

export { BasePopover, type BasePopoverProps } from "./ui/popups/BasePopover.js";
export { FocusManager, type FocusManagerProps } from "./ui/popups/FocusManager.js";
export { Popover, type PopoverProps } from "./ui/popups/Popover.js";
export { Tooltip, type TooltipProps } from "./ui/popups/Tooltip.js";
export { usePopover, type UsePopoverOptions } from "./ui/popups/usePopover.js";

export { CheckboxInput, type CheckboxInputProps } from "./fields/inputs/CheckboxInput.js";
export { CheckboxesInput, type CheckboxesInputProps } from "./fields/inputs/CheckboxesInput.js";
export { ColorInput, type ColorInputProps } from "./fields/inputs/ColorInput.js";
export { ComboboxInput, type ComboboxInputProps } from "./fields/inputs/ComboboxInput.js";
export { DateInput, type DateInputProps } from "./fields/inputs/DateInput.js";
export { DateTimeInput, type DateTimeInputProps } from "./fields/inputs/DateTimeInput.js";
export { DigitsInput } from "./fields/inputs/DigitsInput.js";
export { EmailInput } from "./fields/inputs/EmailInput.js";
export { FileInput, type FileInputProps } from "./fields/inputs/FileInput.js";
export { HeroInput, type HeroInputProps } from "./fields/inputs/HeroInput.js";
export { HiddenInput, type HiddenInputProps } from "./fields/inputs/HiddenInput.js";
export { ImageInput, type ImageInputProps } from "./fields/inputs/ImageInput.js";
export { IntegerInput } from "./fields/inputs/IntegerInput.js";
export { MarkdownInput, type MarkdownInputProps } from "./fields/inputs/MarkdownInput.js";
export { MaskedInput, type MaskedInputProps } from "./fields/inputs/MaskedInput.js";
export { MoneyInput, type MoneyInputProps } from "./fields/inputs/MoneyInput.js";
export { MultiSelectInput, type MultiSelectInputProps } from "./fields/inputs/MultiSelectInput.js";
export { NumberInput, type NumberInputProps } from "./fields/inputs/NumberInput.js";
export { OtpInput } from "./fields/inputs/OtpInput.js";
export { PassportInput } from "./fields/inputs/PassportInput.js";
export { PasswordInput } from "./fields/inputs/PasswordInput.js";
export { PhoneInput, type PhoneInputProps } from "./fields/inputs/PhoneInput.js";
export { PinInput, type PinInputProps } from "./fields/inputs/PinInput.js";
export { RadioInput, type RadioInputProps } from "./fields/inputs/RadioInput.js";
export { RangeInput, type RangeInputProps } from "./fields/inputs/RangeInput.js";
export { SearchInput } from "./fields/inputs/SearchInput.js";
export { SelectInput, type SelectInputProps } from "./fields/inputs/SelectInput.js";
export { SwitchInput } from "./fields/inputs/SwitchInput.js";
export { TagsInput, type TagsInputProps } from "./fields/inputs/TagsInput.js";
export { TextInput } from "./fields/inputs/TextInput.js";
export { TextareaInput, type TextareaInputProps } from "./fields/inputs/TextareaInput.js";
export { TimeInput, type TimeInputProps } from "./fields/inputs/TimeInput.js";
export { UrlInput } from "./fields/inputs/UrlInput.js";
export type { InputHandle, InputProps, TextInputProps } from "./fields/inputs/props.js";

export type {
  FieldCheck,
  SchemaFormHandle,
  SetFormValue,
  SubmitError,
} from "./renderers/form/options.js";
export { SchemaField, type SchemaFieldProps } from "./renderers/form/SchemaField.js";
export {
  SchemaForm,
  type SchemaFormComponent,
  type SchemaFormProps,
} from "./renderers/form/SchemaForm.js";
export { useSchemaField, type SchemaFieldState } from "./renderers/form/useSchemaField.js";
export { useSchemaForm, type SchemaFormState } from "./renderers/form/useSchemaForm.js";
export type { FullWidgetProps, WidgetProps } from "./renderers/types/WidgetProps.js";

export type { TableLayout } from "./renderers/table/columns/layout.js";
export { DataTable, type DataTableComponent } from "./renderers/table/DataTable.js";
export type { DataTableProps, SortChange } from "./renderers/table/dataTableProps.js";
export type { GroupExpansion } from "./renderers/table/grouping/expansion.js";
export type { TableHandle } from "./renderers/table/instance/features.js";
export type { HeaderCell } from "./renderers/table/header.js";
export type { PaginationChange } from "./renderers/table/pagination/paginationProps.js";
export {
  usePagination,
  type UsePaginationOptions,
} from "./renderers/table/pagination/usePagination.js";
export type { CellEdit, SchemaTableProps, TableServer } from "./renderers/table/schema/props.js";
export { SchemaTable, type SchemaTableComponent } from "./renderers/table/SchemaTable.js";
export type { RowSelection } from "./renderers/table/selection.js";
export type { Filter, Query, Sort } from "./data/query.js";
