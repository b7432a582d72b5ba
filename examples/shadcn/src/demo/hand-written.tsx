import type { ReactNode } from "react";
import { Input } from "@/components/ui/input";
import { Label } from "@/components/ui/label";
import { Slider } from "@/components/ui/slider";
import { Textarea } from "@/components/ui/textarea";

/** The app's own components, to compare with the inputs that the theme draws. */
export function HandWritten(): ReactNode {
  return (
    <section className="grid gap-2">
      <h2 className="mb-2 font-semibold">Without formtable</h2>
      <Label htmlFor="subject">Subject</Label>
      <Input id="subject" className="mb-3" />
      <Label htmlFor="message">Message</Label>
      <Textarea id="message" className="mb-3" />
      <Slider aria-label="Urgency" defaultValue={[25]} />
    </section>
  );
}
