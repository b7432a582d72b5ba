"use client";

import { createContext } from "react";

/** Tells an `Input` that an `InputWrapper` draws its box, and whether that is disabled. */
export const WrapperContext = createContext<"enabled" | "disabled" | undefined>(undefined);
