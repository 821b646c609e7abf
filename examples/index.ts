import type { Roster } from "../roster/schema/index.ts";
import { homeCare } from "./home-care.ts";
import { multiSite } from "./multi-site.ts";
import { rotationLine } from "./rotation-line.ts";
import { ward } from "./ward.ts";

interface Example {
  id: string;
  title: string;
  description: string;
  /** A fully staffed roster with no hard breach, from the week that holds `today`. */
  build(today: string, timeZone: string): Roster;
}

export const EXAMPLES: Example[] = [
  {
    id: "ward",
    title: "Hospital ward",
    description: "Sixteen nurses on earlies, lates and nights for four weeks, under EU rest rules.",
    build: ward,
  },
  {
    id: "rotation-line",
    title: "Rotation line",
    description: "Operators change jobs every two hours, and nobody gets two heavy ones in a row.",
    build: rotationLine,
  },
  {
    id: "multi-site",
    title: "Multi-site service",
    description: "Pharmacists and dispensers shared between three branches, one branch a day.",
    build: multiSite,
  },
  {
    id: "home-care",
    title: "Home-care round",
    description: "Carers visit twelve clients, with travel between them and some flexible times.",
    build: homeCare,
  },
];
