"use client";

import { useState } from "react";
import { isEqual } from "../../base/equality.js";

/** The same object for as long as its content stays equal, so that an inline prop redoes no work. */
export function useStableValue<Value>(value: Value): Value {
  const [held, setHeld] = useState({ value });
  if (isEqual(held.value, value)) return held.value;
  setHeld({ value });
  return value;
}
