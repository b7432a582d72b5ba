/** The colour of a notice or a badge, by what it means. */
export type Tone = "accent" | "success" | "warning" | "danger";
