import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { World } from "../../roster/world.ts";
import type { Session } from "../session/session.ts";

/** Something with a name that a feature adds to a roster's page. */
export interface Entry {
  id: string;
  label: string;
  icon: LucideIcon;
  /** Whether it suits this roster. It runs on every edit, so it must be quick. */
  relevant?(world: World, session: Session): boolean;
}

/** Give `lazy(() => import("./file.tsx"))`, so that it loads when it is first shown. */
export interface Part extends Entry {
  Component: ComponentType;
}

export interface View extends Part {
  /** Tabs for planning are on the left; the others on the right. */
  group: "plan" | "review" | "configure";
  /** Lower comes first within a group. */
  order?: number;
}

/** What one area of the product adds to a roster's page. */
export interface Feature {
  views?: View[];
  /** Opened by `session.panel.set(id)`. The frame gives each a title and a column that scrolls. */
  panels?: Part[];
  /** Extra sections of the set-up view. */
  setupSections?: Part[];
  /** Buttons in the header. A phone has no room for them, so offer each in `menuItems` too. */
  headerActions?: ComponentType[];
  /** Each renders `MenuItem`s for the roster's menu. */
  menuItems?: ComponentType[];
  /** Always mounted: a strip under the tabs, or nothing. */
  banners?: ComponentType[];
}
