/** Read by the browser's own parser, so that no spelling means one thing here and another there. */
function schemeOf(address: string): string {
  try {
    return new URL(address, "https://relative.invalid/").protocol;
  } catch {
    return "";
  }
}

/** Whether an address may be a link: a web page, relative or not, an email or a phone number. */
export function isSafeLink(address: string): boolean {
  return /^(https?|mailto|tel):$/.test(schemeOf(address));
}

export function isImageData(address: string): boolean {
  return /^data:image\/[\w.+-]+[;,]/i.test(address);
}

/** Whether a value may be loaded as an image: a web address, relative or not, a blob or image data. */
export function isSafeImage(address: unknown): address is string {
  if (typeof address !== "string" || address.trim() === "") return false;
  return isImageData(address) || /^(https?|blob):$/.test(schemeOf(address));
}
