import CssBaseline from "@mui/material/CssBaseline";
import { MuiProvider } from "formtable/mui";
import { Journey } from "./Journey.tsx";

export default function MuiLook() {
  return (
    <MuiProvider>
      <CssBaseline />
      <Journey />
    </MuiProvider>
  );
}
