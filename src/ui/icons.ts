/** SVG path data on a 16 by 16 grid, drawn as a stroke. */
export const iconPaths = {
  arrowDown: "M8 3v10M4 9l4 4 4-4",
  arrowUp: "M8 13V3M4 7l4-4 4 4",
  check: "M3.5 8.5l3 3 6-7",
  chevronDown: "M4 6l4 4 4-4",
  chevronEnd: "M6 4l4 4-4 4",
  chevronStart: "M10 4L6 8l4 4",
  close: "M4 4l8 8M12 4l-8 8",
  columns: "M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10",
  copy: "M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1",
  download: "M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
  eye: "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM9.75 8a1.75 1.75 0 1 1-3.5 0 1.75 1.75 0 0 1 3.5 0z",
  eyeOff:
    "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM9.75 8a1.75 1.75 0 1 1-3.5 0 1.75 1.75 0 0 1 3.5 0zM3 13.5l10-11",
  file: "M4 2h5l3 3v9H4zM9 2v3h3",
  filter: "M2.5 4.5h11M4.5 8h7M6.5 11.5h3",
  grip: "M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01",
  info: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM8 7.5V11M8 5h.01",
  more: "M8 3.25v.5M8 7.75v.5M8 12.25v.5",
  pencil: "M3 13l.6-3L11 2.6 13.4 5 6 12.4z",
  plus: "M8 3v10M3 8h10",
  search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0zM10.5 10.5l3 3",
  sortable: "M5.5 6L8 3.5 10.5 6M5.5 10L8 12.5 10.5 10",
  trash: "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
  upload: "M8 10.5v-8M4.5 6L8 2.5 11.5 6M3 13.5h10",
};

export type IconName = keyof typeof iconPaths;
