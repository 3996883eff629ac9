import type { Book } from './book';
import { judge, type Check } from './check';
import { digest, fingerprintOf, significant } from './fingerprint';
import { cite, mapReferences, referencesOf, valueIn, type Caveat, type Provision, type Quantity } from './quantity';
import type { CheckRecord, LinkOrigin, SheetRecord, StepRecord } from './records';

type Refer = (quantity: Quantity) => string;

function recordOf(quantity: Quantity, id: string, origin: StepRecord['origin'], given?: readonly string[]): StepRecord {
  const { section, symbol, label, unit, provision } = quantity;
  return { id, section, symbol, label, value: valueIn(quantity), unit: unit.name, origin, provision, given };
}

function linkTo({ element, id, origin }: Quantity): LinkOrigin {
  const path = 'path' in origin ? origin.path : undefined;
  return {
    kind: 'link',
    element,
    step: id,
    path,
    optionLabel: origin.kind === 'choice' ? origin.optionLabel : undefined,
  };
}

/** Most steps add nothing to their parents' caveats, and so share a list with one of them. */
function merged(known: readonly Caveat[], more: readonly Caveat[]): readonly Caveat[] {
  if (known.length < more.length) return merged(more, known);
  if (known === more || more.every((caveat) => known.includes(caveat))) return known;
  return [...new Set([...known, ...more])];
}

const unconfirmed = (provision?: Provision): Caveat[] =>
  provision?.evidence === 'unconfirmed' ? [cite(provision)] : [];

function caveatsOf({ origin, label, base, provision, given }: Quantity): readonly Caveat[] {
  const own = unconfirmed(provision);
  if (origin.kind === 'factor' && origin.override)
    own.push({ factor: origin.factor, label, value: base, ...origin.override });
  return withCaveatsOf(referencesOf(origin), withCaveatsOf(given, own));
}

function withCaveatsOf(quantities: readonly Quantity[], known: readonly Caveat[]): readonly Caveat[] {
  return quantities.reduce((all, each) => merged(all, (each.caveats ??= caveatsOf(each))), known);
}

function publishCheck({ id, section, title, outcome, given, cases }: Check, refer: Refer): CheckRecord {
  const { provision } = outcome;
  const compared = 'verdict' in outcome ? undefined : outcome;
  const roots = [...given, ...('verdict' in outcome ? outcome.because : [outcome.demand, outcome.capacity])];
  const caveats = withCaveatsOf(roots, unconfirmed(provision));
  const overrides = caveats.filter((caveat) => typeof caveat !== 'string');
  const judgement = judge(outcome);
  const unit = compared?.capacity.unit.name ?? '-';
  // A change at a station that does not govern is still a change to what was approved.
  const caseRatios = cases?.all.map(({ verdict, ratio }) => (ratio === null ? verdict : significant(ratio)));
  return {
    id,
    section,
    title,
    provision,
    unit,
    ...judgement,
    demand: compared ? valueIn(compared.demand, unit) : null,
    capacity: compared ? valueIn(compared.capacity, unit) : null,
    fingerprint: digest([cite(provision), judgement.verdict, roots.map(fingerprintOf), caseRatios]),
    reason: 'reason' in outcome ? outcome.reason : undefined,
    location: compared && cases?.all[cases.traced]?.label,
    overrides: [...new Map(overrides.map((override) => [override.factor, override])).values()],
    steps: {
      demand: compared && refer(compared.demand),
      capacity: compared && refer(compared.capacity),
      roots: roots.map(refer),
      advice: compared?.advice?.map(refer) ?? [],
    },
    cases,
    unconfirmed: caveats.filter((caveat) => typeof caveat === 'string').sort(),
  };
}

/** Without its working, and so without a fingerprint. */
function briefCheck({ id, section, title, outcome, cases }: Check): CheckRecord {
  const empty = { demand: null, capacity: null, unit: '-', fingerprint: '', overrides: [], unconfirmed: [] };
  return {
    id,
    section,
    title,
    provision: outcome.provision,
    ...judge(outcome),
    ...empty,
    steps: { roots: [], advice: [] },
    cases,
  };
}

/** The book as plain data. Values from other elements come first, each as a link to its source. */
export function publish(book: Book): SheetRecord {
  if (book.isBrief) return { sections: [], steps: [], checks: [...book.checks.values()].map(briefCheck) };
  const links = new Map<string, StepRecord>();
  const refer: Refer = (quantity) => {
    if (quantity.element === book.element) {
      if (book.steps.get(quantity.id) !== quantity) throw new Error(`${quantity.id} was calculated with tracing off`);
      return quantity.id;
    }
    const id = `${quantity.element}:${quantity.id}`;
    if (!links.has(id)) links.set(id, { ...recordOf(quantity, id, linkTo(quantity)), section: '' });
    return id;
  };
  const steps = [...book.steps.values()].map((step) =>
    recordOf(
      step,
      step.id,
      mapReferences(step.origin, refer),
      step.given.length > 0 ? step.given.map(refer) : undefined,
    ),
  );
  const checks = [...book.checks.values()].map((check) => publishCheck(check, refer));
  const sections = [...book.sections].map(([id, title]) => ({ id, title }));
  return { sections, steps: [...links.values(), ...steps], checks };
}
