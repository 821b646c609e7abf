import { X } from "lucide-react";
import { useMemo } from "react";
import { nameOf } from "../../../roster/words.ts";
import { useStore } from "../../lib/store.ts";
import { type Filters, NO_FILTERS, skillsIn } from "../../session/filters.ts";
import { useSession, useWorld } from "../../session/hooks.ts";
import { IconButton } from "../../ui/button.tsx";
import { Input, Select } from "../../ui/field.tsx";

/** The filters that all views share, for a `Toolbar`. */
export function FilterBar() {
  const session = useSession();
  const filters = useStore(session.filters);
  const world = useWorld();
  return useMemo(() => {
    const set = (change: Partial<Filters>) => session.filters.set({ ...filters, ...change });
    const sites = world.plan.sites.map((site) => ({ value: site.id, label: nameOf(site) }));
    const skills = skillsIn(world).map((skill) => ({ value: skill, label: skill }));
    return (
      <div className="flex min-w-0 items-center gap-2 max-md:w-full">
        <Input
          label="Filter by name"
          hideLabel
          type="search"
          placeholder="Find a name"
          value={filters.name}
          onChange={(event) => set({ name: event.target.value })}
          className="max-md:flex-1 md:w-40"
        />
        {(sites.length > 1 || filters.site) && (
          <Select
            label="Filter by site"
            hideLabel
            value={filters.site}
            options={[{ value: "", label: "All sites" }, ...sites]}
            onChange={(site) => set({ site })}
            className="w-28 md:w-32"
          />
        )}
        {(skills.length > 0 || filters.skill) && (
          <Select
            label="Filter by skill"
            hideLabel
            value={filters.skill}
            options={[{ value: "", label: "All skills" }, ...skills]}
            onChange={(skill) => set({ skill })}
            className="w-28 md:w-32"
          />
        )}
        {Object.values(filters).some(Boolean) && (
          <IconButton icon={X} label="Clear filters" onClick={() => set(NO_FILTERS)} />
        )}
      </div>
    );
  }, [session, filters, world]);
}
