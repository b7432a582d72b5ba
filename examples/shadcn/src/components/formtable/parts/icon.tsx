import { defaultComponents, type PartProps } from "formtable";
import {
  ArrowDown,
  ArrowUp,
  Bold,
  Calendar,
  Check,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronsUpDown,
  Code,
  Columns3,
  Copy,
  Download,
  EllipsisVertical,
  Eye,
  EyeOff,
  File,
  GripVertical,
  Heading,
  Image,
  Info,
  Italic,
  Link,
  List,
  ListFilter,
  ListOrdered,
  Pencil,
  Plus,
  Quote,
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
  bold: Bold,
  calendar: Calendar,
  check: Check,
  chevronDown: ChevronDown,
  chevronEnd: ChevronRight,
  chevronStart: ChevronLeft,
  close: X,
  code: Code,
  columns: Columns3,
  copy: Copy,
  download: Download,
  eye: Eye,
  eyeOff: EyeOff,
  file: File,
  filter: ListFilter,
  grip: GripVertical,
  heading: Heading,
  image: Image,
  info: Info,
  italic: Italic,
  link: Link,
  list: List,
  listNumbered: ListOrdered,
  more: EllipsisVertical,
  pencil: Pencil,
  plus: Plus,
  quote: Quote,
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
