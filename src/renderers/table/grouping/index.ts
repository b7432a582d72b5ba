// What a table downloads when it may be grouped.
export { groupItems } from "./groupActions.js";
export { GroupTools } from "./GroupTools.js";
export { toLevels } from "./levels.js";
export { localGroups } from "./localGroups.js";
export { ServerGroupsLoader, stateOf } from "./ServerGroupsLoader.js";
export { groupedListing } from "./groupedListing.js";
