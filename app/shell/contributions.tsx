import type { ComponentType } from "react";
import { Boundary } from "./boundary.tsx";

export function Contributions({ of }: { of: ComponentType[] }) {
  return of.map((Part, place) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
    <Boundary quiet key={place}>
      <Part />
    </Boundary>
  ));
}
