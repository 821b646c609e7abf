import { CalendarHeart, ChartNoAxesGantt, House, Route, UsersRound } from "lucide-react";
import { lazy } from "react";
import type { World } from "../../../roster/world.ts";
import type { Feature } from "../feature.ts";
import { MissingDistancesBanner } from "./missing-banner.tsx";
import { StaffingMenuItem } from "./staffing-menu-item.tsx";
import { hasClients, travels } from "./trips.ts";

export const visits: Feature = {
  views: [
    {
      id: "timeline",
      label: "Timeline",
      icon: ChartNoAxesGantt,
      group: "plan",
      order: 30,
      Component: lazy(() => import("./timeline/timeline-view.tsx")),
    },
  ],
  panels: [
    {
      id: "staffing",
      label: "How many people do we need?",
      icon: UsersRound,
      Component: lazy(() => import("./staffing-panel.tsx")),
    },
  ],
  setupSections: [
    {
      id: "clients",
      label: "Clients",
      icon: House,
      relevant: hasClients,
      Component: lazy(() => import("./setup/clients.tsx")),
    },
    {
      id: "visits",
      label: "Visits",
      icon: CalendarHeart,
      relevant: hasClients,
      Component: lazy(() => import("./setup/visits.tsx")),
    },
    {
      id: "travel",
      label: "Distances",
      icon: Route,
      relevant: (world: World) => travels(world) || world.sites.size > 1,
      Component: lazy(() => import("./setup/travel.tsx")),
    },
  ],
  menuItems: [StaffingMenuItem],
  banners: [MissingDistancesBanner],
};
