import { range } from "../../../../roster/collections.ts";

/** A cell of a sheet, by its row's index and its day. */
export interface Spot {
  row: number;
  day: number;
}

/** All four edges are included. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const areaBetween = (a: Spot, b: Spot): Area => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.day, b.day),
  right: Math.max(a.day, b.day),
});

export const isSameSpot = (a: Spot, b: Spot) => a.row === b.row && a.day === b.day;

export const isOneCell = ({ top, bottom, left, right }: Area) => top === bottom && left === right;

/** Row by row. */
export const spotsOf = ({ top, bottom, left, right }: Area): Spot[][] =>
  range(top, bottom).map((row) => range(left, right).map((day) => ({ row, day })));

/** The area grown to reach a spot, along the one axis on which that lies further off. */
export function stretched(area: Area, { row, day }: Spot): Area {
  const down = Math.max(area.top - row, row - area.bottom);
  const across = Math.max(area.left - day, day - area.right);
  return down > across
    ? { ...area, top: Math.min(area.top, row), bottom: Math.max(area.bottom, row) }
    : { ...area, left: Math.min(area.left, day), right: Math.max(area.right, day) };
}

/** What a table that is repeated in all directions from `origin` holds at a spot. */
export function tiled(table: string[][], origin: Spot, { row, day }: Spot): string {
  const wrapped = (index: number, length: number) => ((index % length) + length) % length;
  const cells = table[wrapped(row - origin.row, table.length)];
  return cells[wrapped(day - origin.day, cells.length)];
}
