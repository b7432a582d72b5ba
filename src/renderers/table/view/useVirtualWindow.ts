"use client";

import { useState } from "react";
import { virtualWindow, type Geometry, type VirtualWindow } from "./virtualWindow.js";

export type Measures = Omit<Geometry, "count">;

export const guess: Measures = { rowHeight: 40, viewport: 640, extras: new Map() };

export interface VirtualRows extends VirtualWindow {
  measures: Measures;
  setMeasures: (measures: Measures) => void;
  setScrollTop: (scrollTop: number) => void;
}

/** Which rows are in view. It starts again from the top when `viewKey` changes. */
export function useVirtualWindow(count: number, viewKey: string): VirtualRows {
  const [scrollTop, setScrollTop] = useState(0);
  const [measures, setMeasures] = useState(guess);
  const [lastKey, setLastKey] = useState(viewKey);
  if (lastKey !== viewKey) {
    setLastKey(viewKey);
    setScrollTop(0);
    setMeasures(guess);
  }
  const inView = virtualWindow(scrollTop, { ...measures, count });
  return { ...inView, measures, setMeasures, setScrollTop };
}
