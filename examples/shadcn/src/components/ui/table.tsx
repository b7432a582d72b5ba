import { styled } from "@/lib/styled";

export const TableHeader = styled("thead");
export const TableBody = styled("tbody");
export const TableRow = styled("tr", "border-b hover:bg-muted/50 data-[state=selected]:bg-muted");
export const TableCell = styled("td", "p-2 whitespace-nowrap");

export const TableHead = styled(
  "th",
  "h-10 px-2 text-left font-medium whitespace-nowrap text-foreground",
);
