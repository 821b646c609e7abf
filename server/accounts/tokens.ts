import { createHash, randomBytes, timingSafeEqual } from "node:crypto";

export const newToken = () => randomBytes(24).toString("base64url");

export const hashOf = (token: string) => createHash("sha256").update(token).digest("hex");

export const sameToken = (a: string, b: string) =>
  timingSafeEqual(Buffer.from(hashOf(a)), Buffer.from(hashOf(b)));
