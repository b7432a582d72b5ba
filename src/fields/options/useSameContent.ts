"use client";

import { useState } from "react";
import { isEqual } from "../../values/objects.js";

/** The same object from render to render, for as long as its content is the same. */
export function useSameContent<Value>(value: Value): Value {
  const [kept, setKept] = useState(value);
  if (isEqual(kept, value)) return kept;
  setKept(value);
  return value;
}
