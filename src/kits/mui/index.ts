export { MuiProvider } from "./MuiProvider.js";
