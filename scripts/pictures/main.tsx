import "@fontsource-variable/inter";
import "formtable/styles.css";
import { createRoot } from "react-dom/client";
import samples from "samples";

const sample = samples[location.search.slice(1)];
const server = await sample.server?.();
if (server) window.fetch = async (input, init) => server.default.fetch(new Request(input, init));

const { default: App } = await sample.app();
createRoot(document.getElementById("root")!).render(<App />);
