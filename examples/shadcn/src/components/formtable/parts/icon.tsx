import { defaultComponents, type PartProps } from "formtable";
import {
  ArrowDown,
  ArrowUp,
  Check,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronsUpDown,
  Columns3,
  Copy,
  Download,
  EllipsisVertical,
  Eye,
  EyeOff,
  File,
  GripVertical,
  Info,
  ListFilter,
  Pencil,
  Plus,
  Search,
  Trash2,
  Upload,
  X,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/lib/utils";

const icons: Partial<Record<PartProps["Icon"]["name"], LucideIcon>> = {
  arrowDown: ArrowDown,
  arrowUp: ArrowUp,
  check: Check,
  chevronDown: ChevronDown,
  chevronEnd: ChevronRight,
  chevronStart: ChevronLeft,
  close: X,
  columns: Columns3,
  copy: Copy,
  download: Download,
  eye: Eye,
  eyeOff: EyeOff,
  file: File,
  filter: ListFilter,
  grip: GripVertical,
  info: Info,
  more: EllipsisVertical,
  pencil: Pencil,
  plus: Plus,
  search: Search,
  sortable: ChevronsUpDown,
  trash: Trash2,
  upload: Upload,
};

export function IconPart({ name }: PartProps["Icon"]): ReactNode {
  const Icon = icons[name];
  // A later formtable may have icons that this copy has never heard of.
  if (!Icon) return <defaultComponents.Icon name={name} />;
  const isDirectional = name === "chevronStart" || name === "chevronEnd";
  return <Icon size={16} className={cn("flex-none", isDirectional && "rtl:-scale-x-100")} />;
}
