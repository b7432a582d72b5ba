import type { Plugin } from "vite";

const policy = [
  "default-src 'self'",
  "script-src 'self'",
  // CodeMirror writes its rules into a style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
].join("; ");

/** Previews the build under a strict policy. The sandbox's frame carries a policy of its own. */
export function pagePolicy(): Plugin {
  return {
    name: "page-policy",
    configurePreviewServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (request.url !== "/sandbox.html") response.setHeader("Content-Security-Policy", policy);
        next();
      });
    },
  };
}
