"use client";

import { useState } from "react";
import { isEqual } from "../../../base/equality.js";

/** State that starts as a prop, and takes each later change of that prop. */
export function useFollowed<Value>(prop: Value): [Value, (value: Value) => void] {
  const [followed, setFollowed] = useState(prop);
  const [value, setValue] = useState(prop);
  if (isEqual(followed, prop)) return [value, setValue];
  setFollowed(prop);
  setValue(prop);
  return [prop, setValue];
}
