import { UserPlus } from "lucide-react";
import { newId } from "../../../../roster/edits/records.ts";
import type { Person } from "../../../../roster/schema/index.ts";
import { counted } from "../../../../roster/words.ts";
import { useRoster } from "../../../session/hooks.ts";
import { Button } from "../../../ui/button.tsx";
import { Textarea } from "../../../ui/field.tsx";
import { Card } from "../../../ui/frame.tsx";
import { causeOf } from "../../../ui/live-field.tsx";
import { uniqueName } from "../parts/fields.tsx";
import { FormDialog } from "../parts/form-dialog.tsx";
import { refusal, useForm } from "../parts/use-form.ts";
import { useList } from "../parts/use-list.ts";
import { contractUnit } from "./contract.ts";
import { readNames } from "./read-names.ts";

function useNames() {
  const roster = useRoster();
  const { add } = useList("people");
  const form = useForm({ names: "" });
  const listed = readNames(form.values.names);
  const unit = contractUnit(roster);
  const save = () => {
    if (listed.length === 0) throw refusal("names", "type at least one name");
    const people: Person[] = [];
    try {
      for (const { name, hours, phone } of listed) {
        uniqueName(name, [...roster.people, ...people]);
        people.push({ id: newId(name), name, fte: unit.fteOf(hours), phone });
      }
      add(...people);
    } catch (error) {
      const line = people.length < listed.length ? `Person ${people.length + 1}: ` : "";
      throw refusal("names", line + causeOf(error));
    }
  };
  const field = (
    <Textarea
      autoFocus
      rows={8}
      label="Names, one on each line"
      placeholder={"Ana Silva\nBen Okafor, 32\nCy Novak, 24, +44 7700 900123"}
      hint={`You can paste columns from a spreadsheet. After a name may come ${unit.title.toLowerCase()} and a phone number.`}
      {...form.input("names")}
    />
  );
  const action =
    listed.length > 0 ? `Add ${counted(listed.length, "person", "people")}` : "Add people";
  return { form, save, field, action };
}

/** What an empty roster opens on. */
export function FirstPeople() {
  const { form, save, field, action } = useNames();
  return (
    <Card className="max-w-xl p-4">
      <form
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          form.submit(save);
        }}
      >
        {field}
        <Button type="submit" variant="primary" icon={UserPlus} className="self-start">
          {action}
        </Button>
      </form>
    </Card>
  );
}

export function AddPeopleDialog({ onClose }: { onClose(): void }) {
  const { form, save, field, action } = useNames();
  return (
    <FormDialog
      title="Add several people"
      form={form}
      action={action}
      onSave={save}
      onClose={onClose}
    >
      {field}
    </FormDialog>
  );
}
