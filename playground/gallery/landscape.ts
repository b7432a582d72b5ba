/** A made-up picture as a data URL, so that the page loads nothing from elsewhere. */
export function landscape(color: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200" viewBox="0 0 30 20">
    <path fill="#fff" d="M0 0h30v20H0z"/>
    <g fill="${color}">
      <path opacity=".2" d="M0 0h30v20H0z"/>
      <path opacity=".5" d="M8 20L20 9l10 8v3z"/>
      <path d="M0 20v-4l10-7 13 11z"/>
    </g>
    <circle cx="18" cy="5" r="2" fill="#fff"/>
  </svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}
