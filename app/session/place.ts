import { Store } from "../lib/store.ts";

/** Where in a roster's page the user is. It is the address's fragment: `#setup/people`. */
export interface Place {
  view: string;
  section?: string;
}

function placeInAddress(): Place {
  const [view, section] = location.hash.slice(1).split("/");
  return { view, section };
}

export function followPlace(signal: AbortSignal): Store<Place> {
  const place = new Store(placeInAddress());
  addEventListener("hashchange", () => place.set(placeInAddress()), { signal });
  return place;
}
