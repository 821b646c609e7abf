export * from "./accounts.ts";
export * from "./catalogue.ts";
export * from "./jobs.ts";
export * from "./publishing.ts";
export * from "./rosters.ts";
