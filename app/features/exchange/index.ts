import type { Feature } from "../feature.ts";

export const exchange: Feature = {};
