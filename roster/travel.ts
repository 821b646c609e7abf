import { byId } from "./collections.ts";
import type { Roster, Site } from "./schema/index.ts";

export interface Leg {
  km: number;
  minutes: number;
  source: "table" | "estimate" | "none";
}

const NO_LEG: Leg = { km: 0, minutes: 0, source: "none" };
const EARTH_RADIUS_KM = 6371;
/** Roads are longer than the straight line by about this much. */
export const DETOUR_FACTOR = 1.3;

function straightKm(a?: Site, b?: Site): number | undefined {
  if (a?.latitude === undefined || a.longitude === undefined) return undefined;
  if (b?.latitude === undefined || b.longitude === undefined) return undefined;
  const radians = (degrees: number) => (degrees * Math.PI) / 180;
  const haversine =
    Math.sin(radians(b.latitude - a.latitude) / 2) ** 2 +
    Math.cos(radians(a.latitude)) *
      Math.cos(radians(b.latitude)) *
      Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** The trips between a roster's sites. */
export class TravelTable {
  /** Whether any trip can have a length. */
  readonly exists: boolean;
  private readonly listed = new Map<string, Leg>();
  private readonly sites: Map<string, Site>;
  private readonly speed?: number;

  constructor({
    sites,
    travel = [],
    travelSpeed,
  }: Pick<Roster, "sites" | "travel" | "travelSpeed">) {
    this.sites = byId(sites);
    this.speed = travelSpeed;
    this.exists = travel.length > 0 || travelSpeed !== undefined;
    for (const { from, to, km, minutes } of travel) {
      this.listed.set(`${from}|${to}`, { km, minutes, source: "table" });
    }
  }

  between(from: string, to: string): Leg {
    if (!this.exists) return NO_LEG;
    const listed = this.listed.get(`${from}|${to}`) ?? this.listed.get(`${to}|${from}`);
    if (listed || !this.speed || from === to) return listed ?? NO_LEG;
    const straight = straightKm(this.sites.get(from), this.sites.get(to));
    if (straight === undefined) return NO_LEG;
    const km = Math.round(straight * DETOUR_FACTOR * 10) / 10;
    return { km, minutes: Math.ceil((km / this.speed) * 60), source: "estimate" };
  }
}
