import { cite, type Evidence, type Provision } from '@bentang/sheet';
import { allFactors, allProvisions } from '@bentang/standards';
import { code, escaped, groupedBy, page } from './markdown';

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

function clausesOf(provisions: readonly Provision[], evidence: Evidence): string[] {
  const clauses = provisions.filter((each) => each.evidence === evidence).map(({ clause }) => escaped(clause));
  return [...new Set(clauses)].sort(inOrder);
}

export function coveragePage(): string {
  const standards = [...groupedBy(allProvisions, ({ standard }) => standard)].sort(([a], [b]) => inOrder(a, b));
  const factors = groupedBy(allFactors, ({ provision }) => provision.standard);
  const sections = standards.flatMap(([standard, provisions]) => {
    const lists = Object.entries({ Corroborated: 'corroborated', Unconfirmed: 'unconfirmed' } as const).flatMap(
      ([name, evidence]) => {
        const clauses = clausesOf(provisions, evidence);
        return clauses.length > 0 ? `- **${name}:** ${clauses.join('; ')}` : [];
      },
    );
    const own = factors.get(standard)?.map(({ id, value }) => `${code(id)} ${value}`);
    return [`## ${standard}`, [...lists, ...(own ? [`- **Factors:** ${own.join('; ')}`] : [])].join('\n')];
  });
  const count = (provisions: readonly Provision[]): number => new Set(provisions.map(cite)).size;
  const unconfirmed = allProvisions.filter(({ evidence }) => evidence === 'unconfirmed');
  return page(
    '# Standards coverage',
    `Bentang applies these ${count(allProvisions)} provisions, of which ${count(unconfirmed)} are unconfirmed in whole or in part. ` +
      '**Take a clause that is not listed as not applied.** A listed one may be applied only in part. ' +
      '[Standards](standards.md) explains the two marks. A design basis can override each factor by its id.',
    ...sections,
  );
}
