import { text } from '@bentang/sheet';
import { groupBy } from '../demands';
import type { Values } from '../targets';
import { rounded } from '../units';
import { byName, keyOf, type Entry, type ModelFile } from './file';
import { patternKey } from './loads';

const message = {
  automatic: text(
    'Automatic wind, earthquake and other generated loads are left out of these cases',
    'Beban angin, gempa, dan beban otomatis lainnya tidak disertakan pada kasus ini',
  ),
  analysis: text(
    'Cases that are not linear and static under load patterns are left out',
    'Kasus yang bukan statis linear dengan pola beban diabaikan',
  ),
  combination: text(
    'Combinations that do not simply add, or that hold something left out, are left out whole',
    'Kombinasi yang bukan penjumlahan biasa, atau memuat sesuatu yang diabaikan, diabaikan seluruhnya',
  ),
};

/** Factors by the name of a pattern. Nothing, if it cannot be written so. */
type Sum = ReadonlyMap<string, number> | undefined;

export interface Cases extends Record<'cases' | 'combinations', Values[]> {
  readonly patterns: ReadonlyMap<string, string>;
}

const DEEPEST = 50;

function added(terms: readonly (readonly [Sum, number])[]): Sum {
  const total = new Map<string, number>();
  for (const [sum, scale] of terms) {
    if (!sum) return undefined;
    for (const [name, factor] of sum) total.set(name, (total.get(name) ?? 0) + scale * factor);
  }
  return total;
}

/** Load patterns become cases. A static case that is more than its own pattern becomes a combination. */
export function casesOf(file: ModelFile): Cases {
  const defined = file.take('LOAD PATTERN DEFINITIONS', 'LOAD CASE DEFINITIONS', 'ANALYSIS CASE DEFINITIONS');
  const patterns = new Map<string, string>();
  const cases = defined
    .filter((entry) => !entry.has('Case'))
    .map((entry) => {
      const name = entry.text(patternKey(entry));
      patterns.set(keyOf(name), name);
      if (keyOf(entry.text('AutoLoad', 'None')) !== 'NONE') file.omit(message.automatic, name);
      return { name, selfWeight: entry.number('SelfWtMult', 0) };
    });

  const analyses = byName(
    defined.filter((entry) => entry.has('Case')),
    'Case',
  );
  const assigned = groupBy(file.take('CASE - STATIC 1 - LOAD ASSIGNMENTS'), (entry) => keyOf(entry.text('Case')));
  const combined = groupBy(file.take('COMBINATION DEFINITIONS'), (entry) => keyOf(entry.text('ComboName')));
  const alone = (name: string | undefined): Sum => (name === undefined ? undefined : new Map([[name, 1]]));
  const isLoad = (entry: Entry): boolean => keyOf(entry.text('LoadType', 'Load')).startsWith('LOAD');

  const ofCase = (key: string): Sum => {
    const [analysis, loads] = [analyses.get(key), assigned.get(key)];
    if (
      analysis &&
      (keyOf(analysis.text('Type', 'LinStatic')) !== 'LINSTATIC' ||
        keyOf(analysis.text('InitialCond', 'Zero')) !== 'ZERO')
    )
      return undefined;
    if (!loads) return alone(patterns.get(key));
    return added(
      loads.map((entry) => [
        alone(isLoad(entry) ? entry.find('LoadName', patterns) : undefined),
        entry.number('LoadSF', 1),
      ]),
    );
  };
  const sums = new Map<string, Sum>();
  const ofCombination = (key: string, depth = 0): Sum => {
    if (sums.has(key) || depth > DEEPEST) return sums.get(key);
    // Until it is known it counts as left out, which also ends a combination that holds itself.
    sums.set(key, undefined);
    const entries = combined.get(key) ?? [];
    if (keyOf(entries[0]?.text('ComboType', 'Linear Add') ?? '') !== 'LINEAR ADD') return undefined;
    const term = (entry: Entry): Sum => {
      const name = keyOf(entry.text('CaseName'));
      const isNested = entry.has('CaseType') ? /combo/i.test(entry.text('CaseType')) : combined.has(name);
      return isNested ? ofCombination(name, depth + 1) : ofCase(name);
    };
    return sums.set(key, added(entries.map((entry) => [term(entry), entry.number('ScaleFactor')]))).get(key);
  };

  const rowsOf = (name: string, sum: Sum): Values[] =>
    [...(sum ?? [])].map(([pattern, factor]) => ({
      name: patterns.has(keyOf(name)) ? `${name} (+)` : name,
      case: pattern,
      factor: rounded(factor),
    }));
  const fromCases = [...new Set([...analyses.keys(), ...assigned.keys()])].flatMap((key) => {
    const [name, sum] = [(analyses.get(key) ?? assigned.get(key)?.[0])?.text('Case') ?? key, ofCase(key)];
    if (!sum) file.omit(message.analysis, name);
    return sum?.size === 1 && [...sum.values()][0] === 1
      ? []
      : rowsOf(combined.has(key) ? `${name} (case)` : name, sum);
  });
  const fromCombinations = [...combined].flatMap(([key, [first]]) => {
    const [name, sum] = [first?.text('ComboName') ?? key, ofCombination(key)];
    if (!sum) file.omit(message.combination, name);
    return rowsOf(name, sum);
  });
  return { patterns, cases, combinations: [...fromCases, ...fromCombinations] };
}
