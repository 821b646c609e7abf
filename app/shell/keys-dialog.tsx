import { groupBy } from "../../roster/collections.ts";
import { keyLabel, SHORTCUTS } from "../lib/keys.ts";
import { Kbd } from "../ui/badge.tsx";
import { Dialog } from "../ui/dialog.tsx";

export function KeysDialog({ onClose }: { onClose(): void }) {
  const groups = groupBy(Object.values(SHORTCUTS), (shortcut) => shortcut.group);
  return (
    <Dialog title="Keyboard shortcuts" size="lg" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <div tabIndex={0} className="gap-10 outline-none md:columns-2">
        {[...groups].map(([group, shortcuts]) => (
          <section key={group} className="mb-4 break-inside-avoid">
            <h3 className="mb-1 font-medium text-muted text-xs">{group}</h3>
            <dl>
              {shortcuts.map((shortcut) => (
                <div
                  key={shortcut.label}
                  className="flex min-h-7 items-center justify-between gap-3"
                >
                  <dt>{shortcut.label}</dt>
                  <dd className="shrink-0">
                    <Kbd>{keyLabel(shortcut)}</Kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
