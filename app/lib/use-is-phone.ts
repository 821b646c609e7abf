import { useSyncExternalStore } from "react";

/** Below Tailwind's `md`. */
const NARROW = "(width < 48rem)";

export const isPhone = () => matchMedia(NARROW).matches;

function subscribe(listener: () => void) {
  const query = matchMedia(NARROW);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

export const useIsPhone = () => useSyncExternalStore(subscribe, isPhone, () => false);
