"use client";

import { useCallback } from "react";
import { useAdmin } from "../state/context.js";

/** Gives a function that reads again all that is on screen. Open forms stay as they are. */
export function useRefresh(): () => Promise<void> {
  const { client } = useAdmin();
  return useCallback(() => client.invalidateQueries(), [client]);
}
