import type { ReactNode } from "react";

const paths = {
  auto: "M2 3h12v8H2zM6 14h4M8 11v3",
  light:
    "M10.75 8a2.75 2.75 0 1 1-5.5 0 2.75 2.75 0 0 1 5.5 0zM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7",
  dark: "M13.5 9.5A5.75 5.75 0 0 1 6.5 2.5a5.75 5.75 0 1 0 7 7z",
  globe: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM2 8h12M8 2c-3 3-3 9 0 12 3-3 3-9 0-12",
  full: "M1.5 8h13M4 5.5L1.5 8 4 10.5M12 5.5L14.5 8 12 10.5",
  tablet: "M3 2h10v12H3zM7.5 11.75h1",
  phone: "M5 2h6v12H5zM7.75 11.75h.5",
  chevron: "M4.5 6.5L8 10l3.5-3.5",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  plus: "M8 3v10M3 8h10",
  close: "M4 4l8 8M12 4l-8 8",
  check: "M3.5 8.5l3 3 6-7",
  trash: "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
  copy: "M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1",
  code: "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
  link: "M6.5 9.5l3-3M7.5 4.25l.75-.75a3 3 0 0 1 4.25 4.25l-.75.75M8.5 11.75l-.75.75A3 3 0 0 1 3.5 8.25l.75-.75",
  search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0zM10.25 10.25l3.25 3.25",
  upload: "M8 10V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10",
  builder: "M2 2.5h12v11H2zM6.5 2.5v11",
  grip: "M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01",
  error: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM6 6l4 4M10 6l-4 4",
  warning: "M8 2.5l6.25 11H1.75zM8 7v2.5M8 11.5h.01",
  info: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM8 7.5V11M8 5h.01",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" data-name={name} viewBox="0 0 16 16" aria-hidden>
      <path d={paths[name]} />
    </svg>
  );
}
