import { Plus } from "lucide-react";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { Button } from "../../../ui/button.tsx";
import { withKeys } from "../../../ui/forms/content-keys.ts";
import { RemoveButton } from "../../../ui/forms/remove-button.tsx";
import { Section } from "../../../ui/frame.tsx";
import { RuleDialog } from "../../setup/rules/rule-dialog.tsx";
import { sentenceOf, whomFor } from "../../setup/rules/words.ts";
import { type Budget, budgetsIn } from "../budgets.ts";
import { TermsList } from "./terms-list.tsx";

export function Budgets() {
  const [session, world] = [useSession(), useWorld()];
  const open = (entry?: Budget) =>
    session.showDialog((close) => (
      <RuleDialog entry={entry} draft={entry ?? { rule: "budget", per: "week" }} onClose={close} />
    ));
  return (
    <Section
      title="Budget"
      description="It is one of the roster's rules, so every member can read the limit."
    >
      <TermsList<Budget>
        label="Budgets"
        terms={withKeys(budgetsIn(world), ({ per }) => per)}
        wordsOf={(budget) => `${sentenceOf(budget, world)} for ${whomFor(budget, world)}`}
        onOpen={open}
        removeButton={(budget, words) => (
          <RemoveButton list="rules" record={budget} name={`the rule “${words}”`} />
        )}
      />
      {session.canSetUp && (
        <Button icon={Plus} className="self-start" onClick={() => open()}>
          Add a budget
        </Button>
      )}
    </Section>
  );
}
