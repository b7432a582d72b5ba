import type { AdminAuth, SchemaAdminProps } from "formtable/admin";
import { defineSchema, type SchemaSource } from "formtable/schema";
import * as z from "zod/mini";
import { readStored, writeStored } from "../storage/local.js";

const users = [
  { id: "owner", name: "Owner" },
  { id: "clerk", name: "Sales clerk" },
];

const sessionKey = "formtable-shop-session";
const sessionFormat = z.object({ version: z.literal(1), userId: z.string() });

/** The session of a browser that stores nothing. It lasts until a reload. */
let unstoredId: unknown;

export function currentUser(): (typeof users)[number] | undefined {
  const userId = readStored(sessionKey, sessionFormat)?.userId ?? unstoredId;
  return users.find(({ id }) => id === userId);
}

function signInForm(userId: string): SchemaSource {
  return defineSchema({
    fields: [
      {
        name: "account",
        type: "radio",
        label: "Demo account",
        help: "Neither needs a password. The clerk can’t delete, import, see costs or set prices",
        required: true,
        default: userId,
        options: users.map(({ id, name }) => ({ value: id, label: name })),
      },
    ],
  });
}

const forms = new Map(users.map(({ id }) => [id, signInForm(id)]));
let lastId = "owner";

/** A real app would ask for a password, and let its server keep the session. */
export const auth: AdminAuth = {
  // After a session ends, its own account is offered: any other would drop the unsaved changes.
  get schema() {
    return forms.get(lastId);
  },
  getUser() {
    const user = currentUser();
    lastId = user?.id ?? lastId;
    return user;
  },
  signIn({ account }) {
    unstoredId = writeStored(sessionKey, { version: 1, userId: account }) ? undefined : account;
  },
  signOut() {
    unstoredId = undefined;
    writeStored(sessionKey, undefined);
  },
};

export function isOwner(user: Record<string, unknown> | undefined): boolean {
  return user?.id === "owner";
}

export const can: NonNullable<SchemaAdminProps["can"]> = (action, _, resource, user, field) => {
  if (isOwner(user)) return true;
  if (action === "delete" || action === "import") return false;
  if (resource !== "products") return true;
  if (action === "create" || field === "cost") return false;
  return !(action === "edit" && (field === "price" || field === "isListed"));
};
