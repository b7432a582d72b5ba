import type { ReactNode } from "react";
import { useHash } from "../shell/useHash.js";
import { readShareHash, samplePrefix } from "../storage/shareLink.js";
import { Studio } from "./Studio.js";

/** The editor on one of the manual's samples. It neither reads nor replaces the user's own work. */
export function Sample(): ReactNode {
  const hash = useHash();
  return <Studio key={hash} sample={readShareHash(hash, samplePrefix)} />;
}
