import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import "formtable/styles.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.js";
import "./styles/index.css";

const root = document.getElementById("root");
if (!root) throw new Error('The page has no element with the id "root".');

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
