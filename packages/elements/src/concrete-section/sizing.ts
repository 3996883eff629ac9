import { fill, text } from '@bentang/sheet';
import { STEEL_DENSITY, type Item } from '../physical';
import {
  freeBundles,
  freeColumnBars,
  freeColumnSizes,
  freeStirrups,
  SECTION_SIZES,
  strongerConcrete,
  UNNEEDED_STIRRUPS,
} from '../reinforced/sizing';
import { TYPED_FORCES } from '../sizing/steel';
import { free, reserve } from '../sizing/stock';
import type { Given, Sizing } from '../sizing/types';

const area = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

/** Of one metre, from areas in mm². A stirrup's legs and two widths make its length. */
function items(given: Given): Item[] {
  const at = given.word('section.form') === 'beam' ? 'section' : 'section.outline';
  const n = (path: string): number => given.number(`${at}.${path}`);
  const bars = (path: string): number => n(`${path}.count`) * area(n(`${path}.diameter`));
  const links = (path: string, length: number): number =>
    n(`${path}.spacing`) > 0 ? (length * area(n(`${path}.diameter`))) / n(`${path}.spacing`) : 0;
  const [b, h, D] = [n('width'), n('depth'), n('diameter')];
  const noses = given.word(`${at}.shape`) === 'round-nosed' ? Math.min(b, h) ** 2 - area(Math.min(b, h)) : 0;
  const concrete = b * h - noses + area(D) + Math.max(0, n('flange.width') - b) * n('flange.thickness');
  const steel =
    bars('bars') +
    bars('opposite') +
    links('stirrups', n('stirrups.legs') * h + 2 * b) +
    links('ties', n('ties.legsX') * h + n('ties.legsY') * b) +
    links('hoops', Math.PI * D);
  const grade = (path: string): string => `${given.number(`materials.${path}`)} MPa`;
  return [
    { trade: 'concrete', grade: grade('fc'), amount: concrete / 1e6 },
    { trade: 'reinforcement', grade: grade('fy'), amount: (steel * STEEL_DENSITY) / 1e6 },
  ];
}

const PER_METRE = text('The quantities are those of one metre. {more}', 'Kuantitas dihitung untuk satu meter. {more}');

export const sizing: Sizing = {
  variables: () => [
    ...reserve(
      ...freeColumnSizes('section.outline'),
      free('section.width', SECTION_SIZES),
      free('section.depth', SECTION_SIZES),
    ),
    ...freeBundles('section.bars', 'section.opposite'),
    ...freeStirrups('section.stirrups'),
    ...freeColumnBars('section.outline'),
    ...strongerConcrete,
  ],
  trials: () => 400,
  detailing: /\.ties$|\.hinge\./,
  mayLapse: UNNEEDED_STIRRUPS,
  items,
  note: () => fill(PER_METRE, { more: TYPED_FORCES }),
};
