export interface Placed {
  readonly column: number;
  readonly row: number;
}

export interface Graph {
  readonly nodes: ReadonlyMap<string, Placed>;
  /** From the element that gives to the one that takes. One that a longer way already implies is left out. */
  readonly edges: readonly (readonly [from: string, to: string])[];
}

/** Lays elements out from left to right, each after all that it links to. Missing links and cycles are passed over. */
export function layOut(links: ReadonlyMap<string, readonly string[]>): Graph {
  const sources = new Map<string, string[]>();
  const ancestors = new Map<string, Set<string>>();
  const columns = new Map<string, number>();
  const visit = (id: string): void => {
    if (sources.has(id)) return;
    sources.set(id, []);
    for (const source of links.get(id) ?? []) if (links.has(source)) visit(source);
    const done = (links.get(id) ?? []).filter((source) => columns.has(source));
    const indirect = new Set(done.flatMap((source) => [...(ancestors.get(source) ?? [])]));
    sources.set(
      id,
      done.filter((source) => !indirect.has(source)),
    );
    ancestors.set(id, new Set([...done, ...indirect]));
    columns.set(id, Math.max(-1, ...done.map((source) => columns.get(source) ?? 0)) + 1);
  };
  for (const id of links.keys()) visit(id);
  const edges = [...links.keys()].flatMap((id) => (sources.get(id) ?? []).map((source) => [source, id] as const));

  // An element that links to nothing stands next to the first that needs it.
  for (const id of links.keys()) {
    const takers = edges.filter(([from]) => from === id).map(([, to]) => columns.get(to) ?? 1);
    if (columns.get(id) === 0 && takers.length > 0) columns.set(id, Math.min(...takers) - 1);
  }

  const nodes = new Map<string, Placed>();
  for (let column = 0; nodes.size < links.size; column++) {
    const wanted = (id: string): number =>
      Math.min(...(sources.get(id) ?? []).map((source) => nodes.get(source)?.row ?? 0), links.size);
    // A link that passes this column keeps its source's row clear, or it would seem to join what stands there.
    const passing = edges.filter(([, to]) => (columns.get(to) ?? 0) > column).map(([from]) => nodes.get(from)?.row);
    let free = 0;
    for (const id of [...links.keys()]
      .filter((each) => columns.get(each) === column)
      .sort((a, b) => wanted(a) - wanted(b))) {
      let row = sources.get(id)?.length ? Math.max(free, wanted(id)) : free;
      while (passing.includes(row)) row++;
      nodes.set(id, { column, row });
      free = row + 1;
    }
  }
  return { nodes, edges };
}
