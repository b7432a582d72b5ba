export { Gallery as default } from "../../../playground/gallery/Gallery.tsx";
