import * as Y from "yjs";
import type { Change } from "../../db/schema/index.ts";
import type { Contents } from "../../roster/doc/contents.ts";
import { InputError } from "../../roster/input-error.ts";

/** The update builds on one that the document does not have. */
export class Gap extends InputError {
  constructor() {
    super("the update builds on an edit that the server never got");
  }
}

const malformed = (cause: string) => new InputError(`the update is malformed: ${cause}`);

/** A key of a top-level map, and the item that holds its value. */
interface Cell {
  map: string;
  key: string;
  winner?: Y.Item;
  value: unknown;
}

/** What an update adds to the document. */
interface News {
  data: Uint8Array;
  changes: Change[];
  /** Where it set a key without having seen its value: what stands `before`, and the loser `after`. */
  contests: Change[];
}

const lastValue = ({ content }: Y.Item) =>
  content instanceof Y.ContentAny ? content.arr.at(-1) : undefined;

const holds = ({ id, length }: Y.AbstractStruct, { client, clock }: Y.ID) =>
  id.client === client && id.clock <= clock && clock < id.clock + length;

/**
 * Works out what updates would do to a document of flat maps, without touching it. `Y.applyUpdate`
 * cannot be undone and may throw half way, and a second copy to try them on would double the memory.
 * After `add` has thrown, the draft is of no more use.
 */
export class Draft implements Contents {
  private readonly added = new Map<number, Y.Item[]>();
  private readonly cells = new Map<string, Cell>();
  private readonly cellOfAdded = new Map<Y.Item, Cell>();
  private earlier = new Map<Cell, unknown>();
  private offered = new Map<Cell, unknown>();

  constructor(private readonly doc: Y.Doc) {}

  /** The part of the update that is new, and what it changes; nothing if all of it is known. */
  add(update: Uint8Array): News | undefined {
    const { data, structs, ds } = this.decode(update);
    [this.earlier, this.offered] = [new Map(), new Map()];
    this.integrate(structs);
    for (const [client, ranges] of ds.clients) {
      for (const { clock, len } of ranges) this.remove(client, clock, clock + len);
    }
    const changes = [...this.earlier]
      .filter(([{ value }, before]) => value !== before)
      .map(([{ map, key, value }, before]) => ({ map, key, before, after: value }));
    const contests = [...this.offered].flatMap(([cell, offer]) => {
      const { map, key, value } = cell;
      const after = value === offer ? this.earlier.get(cell) : offer;
      return value === undefined || after === undefined ? [] : { map, key, before: value, after };
    });
    return structs.length + changes.length > 0 ? { data, changes, contests } : undefined;
  }

  at(map: string, key: string): unknown {
    return this.cell(map, key).value;
  }

  each(map: string, visit: (value: unknown, key: string) => void): void {
    const cells = [...this.cells.values()].filter((cell) => cell.map === map);
    const drafted = new Set(cells.map(({ key }) => key));
    for (const [key, value] of this.doc.getMap(map)) if (!drafted.has(key)) visit(value, key);
    for (const { key, value } of cells) if (value !== undefined) visit(value, key);
  }

  /** The item that the next write to a key replaces. */
  itemAt(map: string, key: string): Y.Item | undefined {
    return this.cell(map, key).winner;
  }

  nextClock(client: number): number {
    const last = this.added.get(client)?.at(-1);
    return last ? last.id.clock + last.length : Y.getState(this.doc.store, client);
  }

  private decode(update: Uint8Array) {
    try {
      const senders = Y.parseUpdateMeta(update).from.keys();
      const known = new Map([...senders].map((client) => [client, this.nextClock(client)]));
      const data = Y.diffUpdate(update, Y.encodeStateVector(known));
      return { data, ...Y.decodeUpdate(data) };
    } catch {
      throw malformed("it is cut short, or is not a Yjs update");
    }
  }

  /** An item must wait for the one that it replaces, which may come later in the update. */
  private integrate(structs: Y.AbstractStruct[]): void {
    let waiting = structs.map((struct, index) => {
      if (!(struct instanceof Y.Item)) throw malformed("it holds something other than map entries");
      if (index > 0 && struct.id.client > structs[index - 1].id.client)
        throw malformed("its authors are out of order");
      return struct;
    });
    while (waiting.length > 0) {
      const blocked = waiting.filter((item) => {
        const { id, origin } = item;
        const isReady =
          id.clock === this.nextClock(id.client) &&
          (!origin || origin.clock < this.nextClock(origin.client));
        if (isReady) this.place(item);
        return !isReady;
      });
      if (blocked.length === waiting.length) throw new Gap();
      waiting = blocked;
    }
  }

  private place(item: Y.Item): void {
    const { id, origin, content, length } = item;
    const cell = origin ? this.cellOf(this.find(origin)) : this.firstCellOf(item);
    const isValue = content instanceof Y.ContentAny && !content.arr.includes(undefined);
    const isSound = length > 0 && Number.isSafeInteger(id.clock + length) && id.client < 2 ** 32;
    if (item.rightOrigin || !isSound || !(isValue || content instanceof Y.ContentDeleted))
      throw new InputError([
        { path: `${cell.map}.${cell.key}`, message: "this is not plain data" },
      ]);
    if (this.offered.has(cell) || !Y.compareIDs(origin, cell.winner?.lastId ?? null))
      this.offered.set(cell, lastValue(item));
    if (this.wins(item, cell.winner)) {
      cell.winner = item;
      this.set(cell, lastValue(item));
    }
    this.cellOfAdded.set(item, cell);
    const own = this.added.get(id.client);
    if (own) own.push(item);
    else this.added.set(id.client, [item]);
  }

  /**
   * Yjs's rule. The items of a key form a tree, each under the one that it replaced; the value is
   * found by taking, at each fork, the branch of the highest client id.
   */
  private wins({ id, origin }: Y.Item, winner?: Y.Item): boolean {
    let rival: number | undefined;
    for (let at = winner?.lastId ?? null; at; ) {
      const item = this.find(at);
      if (origin && holds(item, origin) && origin.clock <= at.clock) {
        if (origin.clock < at.clock) rival = at.client;
        return rival === undefined || id.client > rival;
      }
      [rival, at] = [at.client, item.origin];
    }
    return !origin && (rival === undefined || id.client > rival);
  }

  private remove(client: number, from: number, to: number): void {
    if (from >= to) throw malformed("it deletes an empty range");
    if (to > this.nextClock(client)) throw new Gap();
    for (let clock = from; clock < to; ) {
      const item = this.find(Y.createID(client, clock));
      clock = item.id.clock + item.length;
      if (item.deleted || clock > to) continue;
      const cell = this.cellOf(item);
      if (cell.winner === item) this.set(cell, undefined);
    }
  }

  private set(cell: Cell, value: unknown): void {
    if (!this.earlier.has(cell)) this.earlier.set(cell, cell.value);
    cell.value = value;
  }

  private find(id: Y.ID): Y.Item {
    const added = this.added.get(id.client);
    if (added && id.clock >= added[0].id.clock) return added[Y.findIndexSS(added, id.clock)];
    return Y.getItem(this.doc.store, id);
  }

  private firstCellOf({ parent, parentSub }: Y.Item): Cell {
    const map: unknown = parent;
    if (typeof map !== "string" || parentSub === null)
      throw malformed("it holds something other than entries of top-level maps");
    if (!this.doc.share.has(map)) throw new InputError(`a roster has no list named "${map}"`);
    return this.cell(map, parentSub);
  }

  private cellOf(item: Y.Item): Cell {
    return (
      this.cellOfAdded.get(item) ??
      this.cell(Y.findRootTypeKey(item.parent as Y.Map<unknown>), item.parentSub ?? "")
    );
  }

  private cell(map: string, key: string): Cell {
    const name = `${map} ${key}`;
    let cell = this.cells.get(name);
    if (!cell) {
      const shared = this.doc.getMap(map);
      cell = { map, key, winner: shared._map.get(key), value: shared.get(key) };
      this.cells.set(name, cell);
    }
    return cell;
  }
}
