import { textBox } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const Input = styled("input", textBox, "h-9 w-full min-w-0");
