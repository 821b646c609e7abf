import { ChartColumn, Settings2 } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../feature.ts";
import { ToolMenuItems } from "./fill/tools.tsx";

export const setup: Feature = {
  views: [
    {
      id: "insight",
      label: "Insight",
      icon: ChartColumn,
      group: "review",
      order: 10,
      Component: lazy(() => import("./insight/insight.tsx")),
    },
    {
      id: "setup",
      label: "Set-up",
      icon: Settings2,
      group: "configure",
      order: 10,
      Component: lazy(() => import("./setup-view.tsx")),
    },
  ],
  menuItems: [ToolMenuItems],
};
