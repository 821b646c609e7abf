import { RULE_NAMES, RULES, type RuleName } from "../../../../roster/rules/index.ts";
import { Dialog } from "../../../ui/dialog.tsx";
import { formOf, RULE_GROUPS } from "./forms.ts";

/** Every rule that there is, to choose one from. */
export function Catalogue({
  onChoose,
  onClose,
}: {
  onChoose(name: RuleName): void;
  onClose(): void;
}) {
  return (
    <Dialog size="lg" title="Add a rule" onClose={onClose}>
      {RULE_GROUPS.map((group) => (
        <section key={group}>
          <h3 className="mb-1 font-medium text-muted text-xs">{group}</h3>
          <ul className="-mx-2 grid md:grid-cols-2">
            {RULE_NAMES.filter((name) => formOf(name).group === group).map((name) => (
              <li key={name}>
                <button
                  type="button"
                  className="flex size-full flex-col rounded-md px-2 py-1.5 text-left hover:bg-hover"
                  onClick={() => onChoose(name)}
                >
                  <span className="font-medium">{RULES[name].label}</span>{" "}
                  <span className="text-muted text-xs">{formOf(name).about}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
