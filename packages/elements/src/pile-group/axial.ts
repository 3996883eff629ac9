import { f, least, notApplicable, text, type Quantity, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import { between, isClay, meanOf, type Stratum } from '../soil-profile/log';
import { forcesOf } from '../substructure/loading';
import { allowedIn, forceIn, inEachState, pileCases, withDowndrag, type Group } from './group';
import type { Inputs } from './inputs';

const label = {
  axial: text('Axial load', 'Beban aksial'),
  soil: text('Pile against the soil’s capacity', 'Tiang terhadap daya dukung tanah'),
  uplift: text('Uplift of a pile', 'Cabut tiang'),
  group: text('Group against its capacity', 'Kelompok terhadap daya dukungnya'),
  block: text('Failure as a block', 'Keruntuhan blok'),
  load: text('Load on the pile', 'Beban pada tiang'),
  tension: text('Tension in the pile', 'Gaya tarik pada tiang'),
  total: text('Load on the group', 'Beban pada kelompok'),
  ratio: text('Spacing in diameters', 'Jarak dalam diameter'),
  Eg: text('Group efficiency', 'Efisiensi kelompok'),
  capacity: text('Allowable load on the group', 'Daya dukung izin kelompok'),
  required: text('Piles required at this efficiency', 'Jumlah tiang perlu pada efisiensi ini'),
  close: text('Seiler-Keeney needs a spacing of 0.6 m or more.', 'Seiler-Keeney memerlukan jarak sedikitnya 0,6 m.'),
  short: text('Shorter side of the block', 'Sisi pendek blok'),
  long: text('Longer side of the block', 'Sisi panjang blok'),
  under: text('Bottom of the zone under the block', 'Batas bawah zona di bawah blok'),
  length: text('Length in firm soil', 'Panjang dalam tanah yang menahan'),
  shaft: text('Mean strength along the block', 'Kuat geser rata-rata sisi blok'),
  base: text('Mean strength of the clay under the block', 'Kuat geser rata-rata lempung di bawah blok'),
  allowed: text('Allowable load on the block', 'Daya dukung izin blok'),
  sand: text(
    'There is no clay within the block’s width under the tips.',
    'Tidak ada lempung hingga selebar blok di bawah ujung tiang.',
  ),
};

const { provisions } = ground;
const depthOf = (strata: readonly Stratum[]): number =>
  strata.reduce((all, { top, bottom }) => all + bottom.base - top.base, 0);

function efficiencyOf(sheet: Sheet, { layout, pile }: Group, method: Inputs['group']['efficiency']): Quantity {
  const s = sheet.given(method).under(provisions.group);
  const { spacing } = layout;
  const step = s.step('E_g', '-', label.Eg);
  if (!spacing) return step`1`;
  const { D } = pile.section;
  const rows = { m: layout.rows.x, n: layout.rows.y, spacing, D };
  if (method.option === 'seiler') {
    s.require(f`${spacing} >= 0.6[m]`, method, label.close);
    return step`${ground.efficiency.seilerKeeney(s, rows)}`;
  }
  const found = [ground.efficiency.converseLabarre(s, rows)];
  const shaft = between(pile.soil.strata, pile.firm, pile.tip);
  if (method.option === 'perimeter') found.push(ground.efficiency.perimeter(s, rows));
  else if (depthOf(shaft.filter(isClay)) >= depthOf(shaft) / 2)
    found.push(ground.efficiency.kerisel(s, s.step('s/D', '-', label.ratio)`${spacing} / ${D}`));
  return step`${least(found)}`;
}

/** The plan around the piles, with its shorter side as `a`. */
export function blockSides(s: Sheet, { layout: { extent }, pile }: Group): Record<'a' | 'b', Quantity> {
  return {
    a: s.step('a', 'm', label.short)`min(${extent.x}, ${extent.y}) + ${pile.section.D}`,
    b: s.step('b', 'm', label.long)`max(${extent.x}, ${extent.y}) + ${pile.section.D}`,
  };
}

function blockCapacity(s: Sheet, group: Group): Quantity | undefined {
  const { soil, firm, tip } = group.pile;
  const { a, b } = blockSides(s, group);
  const clay = between(soil.strata, tip, s.step('z_b', 'm', label.under)`${tip} + ${a}`).filter(isClay);
  if (clay.length === 0) return undefined;
  const along = meanOf(between(soil.strata, firm, tip), ({ cu, N }) => cu ?? f`min(2[kPa] * ${N}, 100[kPa])`);
  const Qu = ground.blockLoad(s, {
    a,
    b,
    L: s.step('L', 'm', label.length)`${tip} - ${firm}`,
    shaft: s.step('c_u,s', 'kPa', label.shaft)`${along}`,
    base: s.step('c_u,b', 'kPa', label.base)`${meanOf(clay, ({ cu }) => cu)}`,
  });
  return s.step('Q_all', 'kN', label.allowed)`${Qu} / ${s.factor(ground.safetyFactors.pile)}`;
}

/** What the soil allows one pile and the group. Returns the efficiency and the group's capacity. */
export function checkAxial(sheet: Sheet, group: Group, method: Inputs['group']['efficiency']): Quantity[] {
  const s = sheet.section('axial', label.axial);
  const { pile, loading } = group;
  const N = group.layout.sums.count;
  inEachState(group, 'soil', label.soil, (id, title, state) =>
    s.governing(id, title, pileCases(group, [state], 1), (s, item) => ({
      provision: provisions.pileSafety,
      demand: s.step(
        'Q',
        'kN',
        label.load,
      )`max(0, ${withDowndrag(group, item, forceIn(s, group, item, item.probe.place))})`,
      capacity: allowedIn(s, item, pile.Qall),
    })),
  );
  inEachState(group, 'uplift', label.uplift, (id, title, state) =>
    s.governing(id, title, pileCases(group, [state], -1), (s, item) => {
      const force = forceIn(s, group, item, item.probe.place);
      const demand = s.step('T', 'kN', label.tension)`max(0, -${force})`;
      const tieBreak = s.untraced().step('T', 'kN', label.tension)`-${force}`;
      return { provision: provisions.uplift, demand, capacity: allowedIn(s, item, pile.Tall), tieBreak };
    }),
  );

  const Eg = efficiencyOf(s, group, method);
  const capacity = s.under(provisions.group).step('Q_g', 'kN', label.capacity)`${N} * ${Eg} * ${pile.Qall}`;
  const cases = loading.worst(['service', 'earthquake'], [{ P: 1 }]);
  const total = (s: Sheet, item: (typeof cases)[number]): Quantity =>
    s.step('Q', 'kN', label.total)`max(0, ${withDowndrag(group, item, forcesOf(s, item, 'P').P, N)})`;
  s.governing('group', label.group, cases, (s, item) => {
    const [demand, allowed] = [total(s, item), allowedIn(s, item, capacity)];
    const advice = allowed.base > 0 ? [s.step('N_req', '-', label.required)`ceil(${N} * ${demand} / ${allowed})`] : [];
    return { provision: provisions.group, demand, capacity: allowed, advice };
  });
  const block = blockCapacity(s.scope('clay'), group);
  if (!block) s.check('block', label.block, () => notApplicable(provisions.group, label.sand, pile.tip));
  else
    s.governing('block', label.block, cases, (s, item) => ({
      provision: provisions.group,
      demand: total(s, item),
      capacity: allowedIn(s, item, block),
    }));
  return [Eg, capacity];
}
