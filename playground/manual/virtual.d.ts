declare module "virtual:manual" {
  export const chapters: import("./content.js").Chapter[];
  /** Downloads each page, by its id. */
  export const pages: Map<string, () => Promise<{ default: import("./content.js").Content[] }>>;
}

declare module "virtual:manual/sections" {
  const sections: import("./content.js").Section[];
  export default sections;
}
