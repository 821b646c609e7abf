/** Groups of two or more items that all clash with each other, and that hold every clashing pair. */
export function coverByCliques<T>(
  items: readonly T[],
  /** Items further on than the first that is not near another are not near it either. */
  isNear: (a: T, b: T) => boolean,
  clashes: (a: T, b: T) => boolean,
): T[][] {
  /** For each item, those that clash with it, and whether a clique holds the pair yet. */
  const edges = items.map(() => new Map<number, boolean>());
  for (let a = 0; a < items.length; a++) {
    for (let b = a + 1; b < items.length && isNear(items[a], items[b]); b++) {
      if (!clashes(items[a], items[b])) continue;
      edges[a].set(b, false);
      edges[b].set(a, false);
    }
  }

  const cliques: T[][] = [];
  edges.forEach((around, a) => {
    for (const [b, isCovered] of around) {
      if (isCovered) continue;
      const clique = [a, b];
      const others = [...around.keys()].sort(
        (x, y) => Number(around.get(x)) - Number(around.get(y)),
      );
      for (const other of others) {
        if (clique.every((member) => edges[other].has(member))) clique.push(other);
      }
      for (const x of clique) for (const y of clique) if (x !== y) edges[x].set(y, true);
      cliques.push(clique.map((index) => items[index]));
    }
  });
  return cliques;
}
