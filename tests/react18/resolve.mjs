/** The name under which React 18 is installed, for an import of React or React DOM. */
export function inReact18(specifier) {
  return specifier.replace(/^(react|react-dom)(?=\/|$)/, "$1-18");
}

/** Node's hook for `import`. */
export function resolve(specifier, context, nextResolve) {
  return nextResolve(inReact18(specifier), context);
}
