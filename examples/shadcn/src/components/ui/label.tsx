import { Label as Radix } from "radix-ui";
import { styled } from "@/lib/styled";

export const Label = styled(Radix.Root, "flex items-center gap-2 text-sm/none font-medium");
