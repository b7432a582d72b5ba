import type { AdminAuth } from "formtable/admin";
import { request } from "./request.js";

/** The session is a cookie that no script can read, so the server is asked who is signed in. */
export const auth: AdminAuth = {
  schema: {
    fields: [
      { name: "password", type: "password", required: true, autoComplete: "current-password" },
    ],
  },
  // A 401 from here means that nobody is.
  getUser: async () => (await request("GET", "/api/session")).json(),
  signIn: (values) => request("POST", "/api/session", { body: values }),
  signOut: () => request("DELETE", "/api/session"),
};
