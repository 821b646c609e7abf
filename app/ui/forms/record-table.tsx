import clsx from "clsx";
import { type ReactNode, useState } from "react";
import { useIsPhone } from "../../lib/use-is-phone.ts";
import { matchesText } from "../../session/filters.ts";
import { useSession } from "../../session/hooks.ts";
import { Input } from "../field.tsx";
import { Card } from "../frame.tsx";
import { Table, Td, Th } from "../table.tsx";
import { useFirstRows } from "../use-first-rows.tsx";

export interface Column<Row> {
  title: string;
  /** A field in it needs `hideLabel`, and a label that names the row: "Phone of Ana". */
  cell(row: Row): ReactNode;
  /** A class for its width on a wide screen, such as "w-28". */
  width?: string;
  /** Takes a whole line of the row's card on a phone. */
  wide?: boolean;
}

interface RowsProps<Row> {
  label: string;
  rows: readonly Row[];
  keyOf(row: Row): string;
  columns: Column<Row>[];
  /** The buttons at the end of a row. */
  actions?(row: Row): ReactNode;
}

const PAGE = 50;
const SEARCH_FROM = 20;

function Rows<Row>({ label, rows, keyOf, columns, actions }: RowsProps<Row>) {
  return (
    <Table label={label}>
      <thead>
        <tr>
          {columns.map(({ title, width }) => (
            <Th key={title} className={clsx("px-1.5! first:pl-3!", width)}>
              {title}
            </Th>
          ))}
          {actions && (
            <Th className="w-px">
              <span className="sr-only">Actions</span>
            </Th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={keyOf(row)} className="align-top">
            {columns.map(({ title, cell }) => (
              <Td key={title} className="px-1.5! first:pl-3! last:pr-3!">
                <div className="grid min-h-8 items-center">{cell(row)}</div>
              </Td>
            ))}
            {actions && (
              <Td className="px-1.5!">
                <div className="flex justify-end">{actions(row)}</div>
              </Td>
            )}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Cards<Row>({ label, rows, keyOf, columns, actions }: RowsProps<Row>) {
  return (
    <ul aria-label={label} className="flex flex-col gap-2">
      {rows.map((row) => (
        <li key={keyOf(row)}>
          <Card className="flex items-start gap-1 p-3 pr-1.5">
            <div className="grid min-w-0 flex-1 grid-flow-dense grid-cols-2 gap-2 pr-1.5">
              {columns.map(({ title, cell, wide }) => (
                <div key={title} className={clsx("min-w-0", wide && "col-span-2")}>
                  <p className="mb-0.5 font-medium text-muted text-xs">{title}</p>
                  {cell(row)}
                </div>
              ))}
            </div>
            {actions && <div className="mt-4.5 flex flex-col">{actions(row)}</div>}
          </Card>
        </li>
      ))}
    </ul>
  );
}

/** Records to edit in place: a table, or cards on a phone. A long list is searched and paged. */
export function RecordTable<Row>({
  rows,
  textOf,
  locked,
  footer,
  ...props
}: RowsProps<Row> & {
  /** What a search looks in. */
  textOf?(row: Row): string;
  /** By default, for everyone who may not change the set-up. */
  locked?: boolean;
  /** Under the rows, such as an AddRow. Hidden while locked. */
  footer?: ReactNode;
}) {
  const { canSetUp } = useSession();
  const [search, setSearch] = useState("");
  const Layout = useIsPhone() ? Cards : Rows;
  const isLocked = locked ?? !canSetUp;
  const found = textOf && search ? rows.filter((row) => matchesText(textOf(row), search)) : rows;
  const { shown, showMore } = useFirstRows(found, PAGE);
  return (
    <div className="flex flex-col gap-3">
      {textOf && (search || rows.length >= SEARCH_FROM) && (
        <Input
          type="search"
          hideLabel
          label={`Search ${props.label.toLowerCase()}`}
          placeholder="Search"
          className="md:w-64"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {found.length > 0 && (
        <fieldset disabled={isLocked} className="min-w-0">
          <Layout {...props} rows={shown} actions={isLocked ? undefined : props.actions} />
        </fieldset>
      )}
      {search && found.length === 0 && <p className="text-muted">Nothing matches “{search}”.</p>}
      {showMore}
      {!isLocked && footer}
    </div>
  );
}
