/** A component's own class names, followed by any that it was given. */
export function classes(own: string, given: string | undefined): string {
  return given ? `${own} ${given}` : own;
}
