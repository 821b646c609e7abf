import type { User } from "../../roster/protocol/access.ts";

/** Whoever holds `ROTAMEND_ADMIN_TOKEN`. It has no account. */
export const SCRIPT: User = { id: "script", name: "A script", email: "", admin: true };
