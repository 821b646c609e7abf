import { type ReactNode, useState } from "react";
import { fold } from "../../formats/values/fold.ts";
import { Input } from "./field.tsx";
import { ShortList } from "./short-list.tsx";

const SEARCH_ABOVE = 10;

/** A row for each person, under a box to find one by name if there are many. `render` gives `li`s. */
export function PeopleList<T>(props: {
  people: readonly T[];
  nameOf(person: T): string;
  render(person: T): ReactNode;
}) {
  const { people, nameOf, render } = props;
  const [search, setSearch] = useState("");
  return (
    <>
      {people.length > SEARCH_ABOVE && (
        <Input
          hideLabel
          type="search"
          label="Find a person"
          placeholder="Find a person"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <ShortList
        items={people.filter((person) => fold(nameOf(person)).includes(fold(search)))}
        first={50}
        className="divide-y rounded-lg border"
        render={render}
      />
    </>
  );
}
