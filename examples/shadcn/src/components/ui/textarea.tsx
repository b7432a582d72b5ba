import { textBox } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const Textarea = styled("textarea", textBox, "block min-h-16 w-full py-2");
