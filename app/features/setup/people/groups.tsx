import { Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { count } from "../../../../roster/collections.ts";
import { removeGroup, renameGroup, setMembers } from "../../../../roster/edits/groups.ts";
import { groupsIn } from "../../../../roster/groups.ts";
import { type Person, parseWith, type Roster } from "../../../../roster/schema/index.ts";
import { id } from "../../../../roster/schema/values.ts";
import { counted } from "../../../../roster/words.ts";
import { useRoster, useSession } from "../../../session/hooks.ts";
import { attempt } from "../../../session/session.ts";
import { Button } from "../../../ui/button.tsx";
import { Input } from "../../../ui/field.tsx";
import { optionsOf, uniqueName } from "../../../ui/forms/fields.tsx";
import { FormDialog } from "../../../ui/forms/form-dialog.tsx";
import { MultiSelect } from "../../../ui/forms/multi-select.tsx";
import { Toggles } from "../../../ui/forms/toggles.tsx";
import { useForm } from "../../../ui/forms/use-form.ts";
import { useList } from "../../../ui/forms/use-list.ts";
import { Section } from "../../../ui/frame.tsx";

const membersOf = (name: string, { people }: Roster) =>
  people.filter((person) => person.groups?.includes(name)).map((person) => person.id);

const entriesIn = ({ rules = [], goals = [] }: Roster) => rules.length + goals.length;

/** Changes a `group`, or makes one that starts with some `members`. */
function GroupDialog(props: {
  group?: string;
  members?: string[];
  onSaved?(name: string): void;
  onClose(): void;
}) {
  const { group, onSaved, onClose } = props;
  const session = useSession();
  const roster = useRoster();
  const [first] = useState(group ? membersOf(group, roster) : []);
  const form = useForm({ name: group ?? "", members: props.members ?? first });
  const save = () => {
    const others = groupsIn(roster).filter((other) => other !== group);
    const typed = uniqueName(
      form.values.name,
      others.map((other) => ({ id: other })),
    );
    const name = parseWith(id, typed, ["name"]);
    session.edit((now) => {
      const named = group ? renameGroup(now, group, name) : now;
      // Whom a colleague has added or removed meanwhile stays so.
      const { members } = form.values;
      const kept = membersOf(name, named).filter(
        (one) => members.includes(one) || !first.includes(one),
      );
      return setMembers(named, name, [...kept, ...members.filter((one) => !first.includes(one))]);
    });
    onSaved?.(name);
  };
  const lost = group ? entriesIn(roster) - entriesIn(removeGroup(roster, group)) : 0;
  return (
    <FormDialog
      title={group ? "Change the group" : "New group"}
      description="A rule for a group also holds for whoever joins it later."
      form={form}
      action={group ? "Save" : "Make group"}
      onSave={save}
      onClose={onClose}
    >
      <Input
        label="Name of the group"
        placeholder="Seniors"
        autoComplete="off"
        dir="auto"
        {...form.input("name")}
      />
      <MultiSelect label="Members" options={optionsOf(roster.people)} {...form.choice("members")} />
      {group && (
        <Button
          variant="danger"
          size="sm"
          icon={Trash2}
          className="self-start"
          onClick={() => attempt(() => session.edit((now) => removeGroup(now, group))) && onClose()}
        >
          Delete the group{lost > 0 && ` and its ${counted(lost, "rule")}`}
        </Button>
      )}
    </FormDialog>
  );
}

/** Some of the roster's groups, with a way to make another from `members`. */
export function GroupToggles({
  value = [],
  members,
  hideLabel,
  onChange,
  onMade,
}: {
  value?: readonly string[];
  members?: string[];
  hideLabel?: boolean;
  onChange(groups: string[] | undefined): void;
  onMade?(name: string): void;
}) {
  const [isAdding, setIsAdding] = useState(false);
  return (
    <>
      <Toggles
        label="Groups"
        hideLabel={hideLabel}
        options={groupsIn(useRoster()).map((name) => ({ value: name, label: name }))}
        value={value}
        onChange={(groups) => onChange(groups.length > 0 ? groups : undefined)}
      >
        <Button size="sm" variant="ghost" icon={Plus} onClick={() => setIsAdding(true)}>
          New group
        </Button>
      </Toggles>
      {isAdding && (
        <GroupDialog members={members} onSaved={onMade} onClose={() => setIsAdding(false)} />
      )}
    </>
  );
}

export function GroupsOf({ person }: { person: Person }) {
  const { patch } = useList("people");
  return (
    <Section title="Groups">
      {" "}
      <GroupToggles
        hideLabel
        value={person.groups}
        members={[person.id]}
        onChange={(groups) => attempt(() => patch(person, { groups }))}
      />
    </Section>
  );
}

export function Groups() {
  const { canSetUp } = useSession();
  const roster = useRoster();
  const [open, setOpen] = useState<{ group?: string }>();
  return (
    <Section title="Groups" description="Such as seniors or under-18s. A rule can be for a group.">
      <fieldset disabled={!canSetUp} className="flex min-w-0 flex-wrap gap-2">
        {groupsIn(roster).map((group) => (
          <Button key={group} className="max-w-full" onClick={() => setOpen({ group })}>
            <span className="truncate">{group}</span>{" "}
            <span className="font-normal text-muted">
              {counted(
                count(roster.people, (one) => one.groups?.includes(group)),
                "person",
                "people",
              )}
            </span>
          </Button>
        ))}
        <Button icon={Plus} onClick={() => setOpen({})}>
          New group
        </Button>
      </fieldset>
      {open && <GroupDialog {...open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
