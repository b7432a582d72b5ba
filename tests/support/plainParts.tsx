import { createElement, forwardRef } from "react";

/** Every part, written from its props alone. Each element that one draws has `data-part`. */
const element = (part, tag) =>
  forwardRef(function Part(
    { variant: _variant, size: _size, icon: _icon, tone: _tone, ...props },
    ref,
  ) {
    return createElement(tag, { ...props, ref, "data-part": part });
  });

const OwnButton = element("Button", "button");

export const plainParts = {
  Button: OwnButton,
  Link: element("Link", "a"),
  Badge: element("Badge", "span"),
  Input: element("Input", "input"),
  Table: element("Table", "table"),
  TableHead: element("TableHead", "thead"),
  TableBody: element("TableBody", "tbody"),
  TableFoot: element("TableFoot", "tfoot"),
  TableRow: element("TableRow", "tr"),
  TableHeaderCell: element("TableHeaderCell", "th"),
  TableCell: element("TableCell", "td"),
  Icon: () => <i data-part="Icon" />,
  Spinner: () => <i data-part="Spinner" />,
  Progress: ({ label, value }) => (
    <progress data-part="Progress" aria-label={label} value={value} />
  ),
  Field: ({ id, label, help, error, tooltip, children }) => (
    <>
      <label data-part="Field" htmlFor={id}>
        {label}
      </label>
      {tooltip}
      {children}
      <small>{error ?? help}</small>
    </>
  ),
  Group: ({ label, error, tooltip, action, children }) => (
    <div data-part="Group">
      <b>{label}</b>
      {tooltip}
      {action}
      <small>{error}</small>
      {children}
    </div>
  ),
  ListRow: ({ handle, actions, children }) => (
    <div data-part="ListRow">
      {handle}
      {children}
      {actions}
    </div>
  ),
  HelpTip: ({ children }) => <abbr data-part="HelpTip" title={children} />,
  Notice: ({ tone: _tone, title, action, children, ...props }) => (
    <div {...props} data-part="Notice">
      {title}
      {children}
      {action}
    </div>
  ),
  Tabs: ({ tabs, onSelect }) =>
    tabs.map(({ id, label, badge }, index) => (
      <button key={id} id={id} type="button" data-part="Tabs" onClick={() => onSelect(index)}>
        {label}
        {badge}
      </button>
    )),
  Steps: ({ steps, currentIndex }) => <p data-part="Steps">{steps[currentIndex].label}</p>,
  Select: ({ size: _size, stretch: _stretch, options, onChange, ...props }) => (
    <select {...props} data-part="Select" onChange={(event) => onChange(event.target.value, event)}>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  ),
  Choice: ({ indeterminate: _indeterminate, children, ...props }) => (
    <label data-part="Choice">
      <input {...props} data-part="Choice" />
      {children}
    </label>
  ),
  SortButton: ({ onClick, children }) => (
    <button type="button" data-part="SortButton" onClick={onClick}>
      {children}
    </button>
  ),
  Pagination: ({ page, onPageChange }) => (
    <button type="button" data-part="Pagination" onClick={() => onPageChange(page + 1)}>
      More
    </button>
  ),
  Menu: ({ groups }) =>
    groups.flat().map(({ label, onSelect }) => (
      <button key={label} type="button" data-part="Menu" onClick={onSelect}>
        {label}
      </button>
    )),
  Panel: ({ children }) => <div data-part="Panel">{children}</div>,
  Dialog: ({ open, title, children, actions }) =>
    open && (
      <div role="dialog" data-part="Dialog">
        {title}
        {children}
        {actions}
      </div>
    ),
  Toast: ({ children, actions }) => (
    <div data-part="Toast">
      {children}
      {actions}
    </div>
  ),
};
