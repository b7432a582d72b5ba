import { clsx, type ClassValue } from "clsx";
import { twMerge } from "tailwind-merge";

/** Joins class names. Of two Tailwind classes that set the same thing, the later one stays. */
export const cn = (...names: ClassValue[]): string => twMerge(clsx(names));
