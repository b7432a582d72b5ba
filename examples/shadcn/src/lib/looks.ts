/** The ring of a focused or invalid control, and the fading of a disabled one. */
export const states = [
  "outline-hidden ring-ring/50 transition-shadow focus-visible:border-ring focus-visible:ring-3",
  "aria-invalid:border-destructive aria-invalid:ring-destructive/25",
  "disabled:cursor-not-allowed disabled:opacity-50",
].join(" ");

/** The edge and fill of anything that holds a value. */
export const box = `${states} border border-input shadow-xs dark:bg-input/30`;

/** A box that holds text. On a phone, smaller text would make the page zoom in. */
export const textBox = `${box} rounded-md px-3 text-base placeholder:text-muted-foreground md:text-sm`;

export const popup = "z-50 rounded-md border bg-popover text-popover-foreground shadow-md";

export const listItem = [
  "flex min-h-8 cursor-default items-center gap-2 rounded-sm px-2 text-sm outline-hidden select-none",
  "data-highlighted:bg-accent data-highlighted:text-accent-foreground",
  "data-disabled:pointer-events-none data-disabled:opacity-50",
].join(" ");
