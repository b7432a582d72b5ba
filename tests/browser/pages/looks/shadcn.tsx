import { ShadcnProvider } from "../../../../examples/shadcn/src/components/formtable/provider.tsx";
import "../../../../examples/shadcn/src/index.css";
import { Journey } from "./Journey.tsx";

export default function ShadcnLook() {
  return (
    <ShadcnProvider>
      <Journey />
    </ShadcnProvider>
  );
}
