import "formtable/styles.css";
import Page from "page-under-test";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { recordPageErrors } from "./pageErrors.ts";

recordPageErrors();
createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
