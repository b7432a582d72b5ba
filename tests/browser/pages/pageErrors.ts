/** Not every browser's driver reports errors, so the page keeps a list of its own. */
export function recordPageErrors() {
  const pageErrors: string[] = [];
  Object.assign(window, { pageErrors });

  window.addEventListener("error", (event) => pageErrors.push(event.message));
  window.addEventListener("unhandledrejection", (event) => pageErrors.push(String(event.reason)));
  document.addEventListener("securitypolicyviolation", (event) => {
    pageErrors.push(`Policy violation: ${event.violatedDirective} ${event.blockedURI}`);
  });

  const logError = console.error;
  console.error = (...parts) => {
    pageErrors.push(parts.join(" "));
    logError(...parts);
  };
}
