import type { Feature } from "../feature.ts";

export const setup: Feature = {};
