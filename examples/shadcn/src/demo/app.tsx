import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import type { ReactNode } from "react";
import { ShadcnProvider } from "@/components/formtable/provider";
import { Label } from "@/components/ui/label";
import { Switch } from "@/components/ui/switch";
import { Tabs, TabsContent, TabsList, TabsTrigger } from "@/components/ui/tabs";
import { FormDemo } from "@/demo/form-demo";
import { customers, customerSchema } from "@/demo/schemas";
import { TableDemo } from "@/demo/table-demo";

const provider = memoryProvider({ customers });
const resources = [{ name: "customers", schema: customerSchema }];

function setDark(isDark: boolean): void {
  document.documentElement.classList.toggle("dark", isDark);
}

export function App(): ReactNode {
  return (
    <ShadcnProvider>
      <Tabs defaultValue="form" className="mx-auto max-w-6xl gap-8 p-4 sm:p-8">
        <header className="flex flex-wrap items-center gap-4">
          <h1 className="me-auto text-xl font-semibold">formtable with shadcn/ui</h1>
          <TabsList>
            <TabsTrigger value="form">Form</TabsTrigger>
            <TabsTrigger value="table">Table</TabsTrigger>
            <TabsTrigger value="admin">Admin</TabsTrigger>
          </TabsList>
          <Label>
            <Switch onCheckedChange={setDark} />
            Dark
          </Label>
        </header>
        <main>
          <TabsContent value="form">
            <FormDemo />
          </TabsContent>
          <TabsContent value="table">
            <TableDemo />
          </TabsContent>
          <TabsContent value="admin" className="overflow-clip rounded-lg border">
            <SchemaAdmin title="Back office" resources={resources} provider={provider} />
          </TabsContent>
        </main>
      </Tabs>
    </ShadcnProvider>
  );
}
