import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { useSession } from "../../../session/hooks.ts";
import { IconButton } from "../../../ui/button.tsx";
import type { Keyed } from "../../../ui/forms/content-keys.ts";
import { Card } from "../../../ui/frame.tsx";

/** Terms of pay, each in a line of words, which those who may set up can change or remove. */
export function TermsList<Term>(props: {
  label: string;
  terms: Keyed<Term>[];
  wordsOf(term: Term): string;
  onOpen(term: Term): void;
  removeButton(term: Term, words: string): ReactNode;
}) {
  const { label, terms, wordsOf, onOpen, removeButton } = props;
  const { canSetUp } = useSession();
  if (terms.length === 0) return null;
  return (
    <Card className="max-w-2xl">
      <ul aria-label={label} className="divide-y">
        {terms.map(({ key, record }) => {
          const words = wordsOf(record);
          return (
            <li key={key} className="flex min-h-10 items-center gap-1 py-1 pr-1.5 pl-3">
              <span className="flex-1">{words}</span>
              {canSetUp && (
                <>
                  <IconButton
                    icon={Pencil}
                    label={`Change ${words}`}
                    onClick={() => onOpen(record)}
                  />
                  {removeButton(record, words)}
                </>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
