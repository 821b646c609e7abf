"use client";

import dynamic from "next/dynamic";
import { DeskSkeleton } from "./skeleton.tsx";

/** Never rendered on the server, which would load a second copy of Yjs there. */
export const DeskLoader = dynamic(() => import("./desk.tsx"), {
  ssr: false,
  loading: () => <DeskSkeleton />,
});
