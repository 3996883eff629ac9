import type { SupportDemand } from '@bentang/elements/fields';
import { fill, text } from '@bentang/sheet';
import { account, greatest, groupBy, inUnitOf, NOISE, sizeOf, takersIn, warnOfOthers, type Taker } from './demands';
import type { Component, ForceRow, ForceTable } from './forces';
import { labelled, optionsOf, refuse, some, type Option, type Reading } from './reading';
import type { Edit, Target, Values } from './targets';

// Unfactored reactions on a support, which combines them itself and so must know what load each case is.

const message = {
  notFrame: text(
    'This element takes joint reactions, and these are the forces in members.',
    'Elemen ini menerima reaksi tumpuan, sedangkan tabel ini berisi gaya batang.',
  ),
  joint: text('Joint', 'Titik'),
  joints: text('Joints of the line of bearings', 'Titik pada baris perletakan'),
  noJoint: text('Choose the joints that bear on this element.', 'Pilih titik yang bertumpu pada elemen ini.'),
  axes: text('The element’s x lies along', 'Sumbu x elemen searah'),
  load: text('Case {name} is', 'Kasus {name} adalah'),
  none: text('Left out', 'Dilewati'),
  unnamed: text('Say what load each case is: {names}.', 'Tentukan jenis beban tiap kasus: {names}.'),
  nothing: text(
    'Every case is left out. The element takes unfactored load cases, not combinations.',
    'Semua kasus dilewati. Elemen menerima kasus beban tanpa faktor, bukan kombinasi.',
  ),
  leftOut: text('Cases left out: {names}.', 'Kasus yang dilewati: {names}.'),
  factored: text(
    'The element applies its own load factors, and {name} is a combination.',
    'Elemen menerapkan faktor bebannya sendiri, sedangkan {name} adalah kombinasi.',
  ),
  envelope: text(
    '{name} is an envelope or has several steps. Its greatest sizes are taken together, and its other extremes are not imported.',
    '{name} berupa selubung atau memiliki beberapa langkah. Nilai terbesarnya dipakai bersamaan, dan ekstrem lainnya tidak diimpor.',
  ),
  reversed: text('Reactions are reversed, to act on the element.', 'Reaksi dibalik arahnya, agar bekerja pada elemen.'),
  summed: text('Each load is the sum over its joints and cases.', 'Tiap beban adalah jumlah dari titik dan kasusnya.'),
};
const axes = labelled({ usual: text('Global X'), turned: text('Global Y') });
const LEFT_OUT = 'none';

/** The reaction that gives each load and its sign: with x along global X, and with x along Y and y along -X. */
const LOADS: Readonly<Record<SupportDemand, Readonly<Record<'usual' | 'turned', readonly [Component, 1 | -1]>>>> = {
  down: { usual: ['F3', 1], turned: ['F3', 1] },
  alongX: { usual: ['F1', -1], turned: ['F2', -1] },
  alongY: { usual: ['F2', -1], turned: ['F1', 1] },
  momentX: { usual: ['M2', -1], turned: ['M1', 1] },
  momentY: { usual: ['M1', 1], turned: ['M2', 1] },
};
type SupportTaker = Taker & { readonly takes: SupportDemand };

export const supportTakers = ({ table, fields }: Target): SupportTaker[] =>
  takersIn(table?.[1].columns ?? fields).filter((taker): taker is SupportTaker => taker.takes in LOADS);

/** A case is recognised only by the code of its load, such as MS. With the axes turned, the X of EQX is another's. */
function loadsOf(
  rows: readonly ForceRow[],
  loads: readonly Option[],
  isTurned: boolean,
  reading: Reading,
): { load: string; rows: ForceRow[] }[] {
  const options = [...loads, { value: LEFT_OUT, label: message.none }];
  const codes = ({ value, label }: Option): string[] => [value, ...(/\((.+)\)/.exec(label.en)?.[1]?.split(', ') ?? [])];
  const cases = [...groupBy(rows, (row) => row.case)].map(([name, own]) => {
    const type = own[0]?.caseType ?? '';
    const coded = loads.find((option) => codes(option).some((code) => code.toLowerCase() === name.toLowerCase()));
    const usual = /^[ck]omb|modal|buckling/i.test(type)
      ? LEFT_OUT
      : isTurned && /[xy]$/i.test(name)
        ? undefined
        : coded?.value;
    const load = reading.ask(`load.${name}`, fill(message.load, { name }), options, usual);
    if (load !== LEFT_OUT && /^[ck]omb/i.test(type)) reading.warn(message.factored, { name });
    return { name, load, rows: own };
  });
  const named = (load: string | undefined): string[] => cases.flatMap((each) => (each.load === load ? each.name : []));
  if (named(undefined).length > 0) refuse(message.unnamed, { names: some(named(undefined)) });
  if (named(LEFT_OUT).length === cases.length) refuse(message.nothing);
  if (named(LEFT_OUT).length > 0) reading.warn(message.leftOut, { names: some(named(LEFT_OUT)) });
  return cases.flatMap(({ load = LEFT_OUT, rows: own }) => (load === LEFT_OUT ? [] : { load, rows: own }));
}

const isEnvelope = (rows: readonly ForceRow[]): boolean => rows.length > 1 || /^(max|min)/i.test(rows[0]?.step ?? '');

export function placeReactions({ table, rows }: ForceTable, target: Target, reading: Reading): Edit[] {
  if (table !== 'reactions') refuse(message.notFrame);
  const takers = supportTakers(target);
  const names = optionsOf(rows.map(({ name }) => name));
  const only = names.length === 1 ? names.map(({ value }) => value) : [];
  const joints = target.table
    ? new Set([reading.ask('names', message.joint, names, only[0])])
    : reading.askMany('names', message.joints, names, only);
  const turn = reading.ask('axes', message.axes, axes, 'usual') ?? 'usual';
  const chosen = rows.filter(({ name }) => joints.has(name));
  if (chosen.length === 0) refuse(message.noJoint);

  const [kindName = '', kind] =
    Object.entries(target.table?.[1].columns ?? {}).find(([, { type }]) => type === 'choice') ?? [];
  const options =
    kind?.type === 'choice' ? kind.options : takers.map(({ name, field }) => ({ value: name, label: field.label }));
  const cases = loadsOf(chosen, options, turn === 'turned', reading);
  account(
    cases.flatMap((each) => each.rows),
    takers.map(({ takes }) => LOADS[takes][turn][0]),
    reading,
  );
  for (const { rows: own } of cases)
    if ([...groupBy(own, ({ name }) => name).values()].some(isEnvelope))
      reading.warn(message.envelope, { name: own[0]?.case ?? '' });

  // An envelope has lost its signs, so its shear and moment are made to turn the same way.
  const load = (own: readonly ForceRow[], takes: SupportDemand): number => {
    const [component, sign] = LOADS[takes][turn];
    if (!isEnvelope(own)) return sign * (own[0]?.[component] ?? 0);
    const size = sizeOf(own, component);
    return takes === 'down' && greatest(own.map(({ F3 = 0 }) => F3)) < size - NOISE ? -size : size;
  };
  if (target.table) {
    reading.note(message.reversed);
    const value = cases.map((each): Values => ({
      [kindName]: each.load,
      ...Object.fromEntries(takers.map(({ name, field, takes }) => [name, inUnitOf(field, load(each.rows, takes))])),
    }));
    return [{ path: [...target.path, target.table[0]], field: target.table[1], value }];
  }

  reading.note(message.summed);
  const filled = takers.filter(({ name }) => cases.some((each) => each.load === name));
  warnOfOthers(
    target.fields,
    filled.map(({ name }) => name),
    reading,
  );
  return filled.map(({ name, field, takes }) => {
    const totals = cases
      .filter((each) => each.load === name)
      .map((each) =>
        [...groupBy(each.rows, (row) => row.name).values()].reduce((sum, own) => sum + load(own, takes), 0),
      );
    // Wind from the two sides must not cancel.
    const value = totals.reduce((sum, total) => sum + (takes === 'down' ? total : Math.abs(total)), 0);
    return { path: [...target.path, name], field, value: inUnitOf(field, value) };
  });
}
