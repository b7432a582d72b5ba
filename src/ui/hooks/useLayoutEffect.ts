import { useEffect, useLayoutEffect as useReactLayoutEffect } from "react";

/** React's hook, without the warning that React 18 logs for each use of it on a server. */
export const useLayoutEffect = typeof document === "undefined" ? useEffect : useReactLayoutEffect;
