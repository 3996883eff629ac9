import { expect, it } from 'vitest';
import { calculate } from '../../../../test/support/examples';

it.each([
  ['rsni-t-02-2005/superimposed', 'loads', '2005', '2016'],
  ['sni-03-1729-2002/shear', 'steel', '2002', '2020'],
])('refuses an override of %s under an edition in which it would do nothing', (factor, subject, own, other) => {
  const basis = (edition: string) =>
    calculate({
      'basis.overrides': [{ factor, value: 0.8, reason: 'Tested' }],
      [`basis.standards.${subject}`]: edition,
    }).element('basis');
  expect(basis(own).problems).toEqual([]);
  expect(basis(other).problems).toMatchObject([
    { path: 'overrides.0.factor', message: { en: expect.stringContaining(own) } },
  ]);
});
