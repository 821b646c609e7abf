import type * as Y from "yjs";
import { sameJson } from "../../roster/collections.ts";
import { invertDiff, type RosterDiff } from "../../roster/diff.ts";
import { applyWrites, diffWrites, type Write } from "../../roster/doc/write.ts";

/** A write, with the value that it replaced. */
type Change = Write & { before: unknown };

export interface Reversal {
  /** Records that were left alone because a colleague has changed them since. */
  overtaken: number;
  writes: Write[];
}

const MOST_STEPS = 200;

const placeOf = ({ map, key }: Write) => `${map}/${key}`;
const lastWrites = (writes: Write[]) => new Map(writes.map((write) => [placeOf(write), write]));

/**
 * Undo and redo of one person's own edits. Yjs's UndoManager would not do: a proposal is applied by
 * the server, and so reaches the page as somebody else's edit.
 */
export class UndoStack {
  private readonly done: Change[][] = [];
  private readonly undone: Change[][] = [];
  private readonly names = new WeakMap<Change[], object | undefined>();

  constructor(private readonly doc: Y.Doc) {}

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Makes the writes as one step. */
  write(writes: Write[]): void {
    const step = this.changesOf(writes);
    applyWrites(this.doc, step, this);
    this.push(step);
  }

  /** Takes a diff that the server applied on this person's behalf as one step of theirs. */
  adopt(diff: RosterDiff, name: object): void {
    const earlier = lastWrites(diffWrites(invertDiff(diff)));
    const writes = [...lastWrites(diffWrites(diff)).values()];
    const step = writes.map((write) => ({ ...write, before: earlier.get(placeOf(write))?.value }));
    this.names.set(step, name);
    this.push(step);
  }

  /** What has become of the step that was adopted under a name. */
  fateOf(name: object): "last" | "earlier" | "undone" {
    const place = this.done.findIndex((step) => this.names.get(step) === name);
    if (place < 0) return "undone";
    return place === this.done.length - 1 ? "last" : "earlier";
  }

  undo(): Reversal | undefined {
    return this.reverse(this.done, this.undone);
  }

  redo(): Reversal | undefined {
    return this.reverse(this.undone, this.done);
  }

  private current({ map, key }: Write): unknown {
    return this.doc.getMap(map).get(key);
  }

  private changesOf(writes: Write[]): Change[] {
    return [...lastWrites(writes).values()]
      .map((write) => ({ ...write, before: this.current(write) }))
      .filter(({ before, value }) => !sameJson(before, value));
  }

  private push(step: Change[]): void {
    if (step.length === 0) return;
    if (this.done.push(step) > MOST_STEPS) this.done.shift();
    this.undone.length = 0;
  }

  private reverse(from: Change[][], to: Change[][]): Reversal | undefined {
    const step = from.pop();
    if (!step) return undefined;
    const standing = step.filter((change) => sameJson(this.current(change), change.value));
    const writes = this.changesOf(
      standing.map(({ map, key, before }) => ({ map, key, value: before })),
    );
    this.names.set(writes, this.names.get(step));
    if (writes.length > 0) to.push(writes);
    applyWrites(this.doc, writes, this);
    return { overtaken: step.length - standing.length, writes };
  }
}
