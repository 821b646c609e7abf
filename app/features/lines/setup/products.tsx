import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { count, own } from "../../../../roster/collections.ts";
import { patchRecord, pruned } from "../../../../roster/edits/records.ts";
import { learningCurve } from "../../../../roster/learning.ts";
import { canMake } from "../../../../roster/orders.ts";
import type { Job, Person, Roster } from "../../../../roster/schema/index.ts";
import { counted, nameOf } from "../../../../roster/words.ts";
import { formatNumber } from "../../../lib/locale.ts";
import { useRoster, useSession } from "../../../session/hooks.ts";
import { attempt, type Session } from "../../../session/session.ts";
import { Button } from "../../../ui/button.tsx";
import { Checkbox, Select } from "../../../ui/field.tsx";
import { optionsOf } from "../../../ui/forms/fields.tsx";
import { type Column, RecordTable } from "../../../ui/forms/record-table.tsx";
import { useList } from "../../../ui/forms/use-list.ts";
import { Section } from "../../../ui/frame.tsx";
import { NumberField } from "../../../ui/live-field.tsx";
import { formatShare } from "../skills/coverage.ts";
import { JobActions } from "./job-actions.tsx";
import { NoJobs } from "./no-jobs.tsx";
import { PeopleTable, withEntry } from "./people-table.tsx";
import { PRODUCT_FIELDS, ProductDialog } from "./product-dialog.tsx";

type Figures = NonNullable<Person["performance"]>[string];

const EXPERT = { speed: 1, quality: 1, material: 1 };
const INDICATORS = [
  ["speed", "Speed"],
  ["quality", "Quality"],
  ["material", "Use of material"],
] as const;
const RATES = [
  ["learningRate", "Learning rate"],
  ["forgettingRate", "Forgetting rate"],
] as const;

/** An edit after which some orders or lots cannot stand. They go with it, and the user is told. */
function editAndPrune(session: Session, change: (roster: Roster) => Roster): void {
  const before = session.live.roster();
  session.edit((roster) => pruned(change(roster)));
  const after = session.live.roster();
  const gone = (list: "orders" | "lots") =>
    (before[list]?.length ?? 0) - (after[list]?.length ?? 0);
  if (gone("orders") + gone("lots") > 0)
    toast(
      `${counted(gone("orders"), "order")} and ${counted(gone("lots"), "lot")} went with it. Undo brings them back.`,
    );
}

function Performance({ products }: { products: Job[] }) {
  const session = useSession();
  const [chosen, setChosen] = useState("");
  const job = products.find(({ id }) => id === chosen) ?? products[0];
  const set = (person: Person, figures?: Figures) =>
    editAndPrune(session, (roster) =>
      patchRecord(roster, "people", person, {
        performance: withEntry(person.performance, job.id, figures),
      }),
    );
  /** A column that is blank for those who have no figures on the product. */
  const figureColumn = (
    title: string,
    field: (person: Person, figures: Figures) => ReactNode,
  ): Column<Person> => ({
    title,
    width: "w-28",
    cell(person) {
      const figures = own(person.performance, job.id);
      return figures && field(person, figures);
    },
  });
  const columns: Column<Person>[] = [
    {
      title: "Can make it",
      cell: (person) => (
        <Checkbox
          hideLabel
          label={`${nameOf(person)} can make ${nameOf(job)}`}
          checked={canMake(person, job)}
          onChange={(can) => attempt(() => set(person, can ? EXPERT : undefined))}
        />
      ),
    },
    ...INDICATORS.map(([name, title]) =>
      figureColumn(title, (person, figures) => (
        <NumberField
          key={job.id}
          hideLabel
          label={`${title} of ${nameOf(person)} on ${nameOf(job)}`}
          value={figures[name]}
          // Figures that are measured afresh hold all the practice so far.
          onCommit={(value = 1) => set(person, { ...figures, [name]: value, practised: undefined })}
        />
      )),
    ),
    ...RATES.map(([name, title]) =>
      figureColumn(title, (person, figures) => (
        <NumberField
          key={job.id}
          hideLabel
          label={`${title} on ${nameOf(job)}, for ${nameOf(person)}`}
          placeholder={formatNumber(person[name] ?? 1)}
          value={figures[name]}
          onCommit={(rate) => set(person, { ...figures, [name]: rate })}
        />
      )),
    ),
    {
      title: "Extra cost now",
      cell: (person) => canMake(person, job) && formatShare(learningCurve(person, job, [])[0]),
    },
  ];
  return (
    <Section
      title="Who can make it"
      description="Each figure is above 0 and at most 1, where 1 is an expert: their pace, their share of good units, and the share of material that is not wasted. A rate left blank is the person's own, from below."
      actions={
        <Select
          label="Product"
          hideLabel
          className="w-48"
          value={job.id}
          options={optionsOf(products)}
          onChange={setChosen}
        />
      }
    >
      <PeopleTable label={`Who can make ${nameOf(job)}`} columns={columns} />
    </Section>
  );
}

function Rates() {
  const { patch } = useList("people");
  const columns = RATES.map(
    ([name, title]): Column<Person> => ({
      title,
      width: "w-44",
      cell: (person) => (
        <NumberField
          hideLabel
          label={`${title} of ${nameOf(person)}`}
          placeholder="1"
          value={person[name]}
          onCommit={(rate) => patch(person, { [name]: rate })}
        />
      ),
    }),
  );
  return (
    <Section
      title="Learning and forgetting"
      description="At a learning rate of 0.8, a first week of practice takes a fifth off the extra cost. At a forgetting rate of 0.9, a first week of rest adds about a tenth. At 1, nothing changes. Practice carries into the next period."
    >
      <PeopleTable label="Learning and forgetting" columns={columns} />
    </Section>
  );
}

export default function ProductsSection() {
  const session = useSession();
  const { jobs, people } = useRoster();
  if (jobs.length === 0) return <NoJobs />;
  const products = jobs.filter((job) => job.production);
  const columns: Column<Job>[] = [
    { title: "Job", wide: true, cell: (job) => <span className="font-medium">{nameOf(job)}</span> },
    ...PRODUCT_FIELDS.map(
      ({ name, label }): Column<Job> => ({
        title: label,
        cell: ({ production }) => (production ? formatNumber(production[name]) : "–"),
      }),
    ),
    {
      title: "People",
      cell: (job) => (job.production ? count(people, (person) => canMake(person, job)) : "–"),
    },
  ];
  const clear = (job: Job) =>
    editAndPrune(session, (roster) => patchRecord(roster, "jobs", job, { production: undefined }));
  return (
    <>
      <Section
        title="Products"
        description="A job with these figures is a product: it can have weekly orders, which are split into lots."
        actions={
          products.length > 0 && <Button onClick={() => session.go("orders")}>Go to orders</Button>
        }
      >
        <RecordTable<Job>
          label="Products"
          rows={jobs}
          keyOf={(job) => job.id}
          textOf={nameOf}
          columns={columns}
          actions={(job) => (
            <JobActions
              job={job}
              noun="figures"
              isSet={Boolean(job.production)}
              dialog={(close) => <ProductDialog job={job} onClose={close} />}
              onClear={() => clear(job)}
            />
          )}
        />
      </Section>
      {products.length > 0 && <Performance products={products} />}
      {products.length > 0 && <Rates />}
    </>
  );
}
