import {
  f,
  fill,
  greatest,
  least,
  notApplicable,
  sum,
  text,
  type Comparison,
  type Operand,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import { stopOf, type End } from '../courses';
import { prismAt } from '../ducts';
import type { Precast } from '../precast';
import { groupOf, strandMean, type Tendon } from '../tendons';

const title = {
  bearing: text('Bearing behind an anchor', 'Tumpu di belakang angkur'),
  anchor: text('Bursting behind one anchor', 'Pecah di belakang satu angkur'),
  group: text('Bursting behind all the anchors', 'Pecah di belakang seluruh angkur'),
  tieBack: text('Bars that tie back an anchor within the span', 'Tulangan pengikat angkur di dalam bentang'),
  spalling: text('Spalling at the end face', 'Gompal pada muka ujung'),
};

const label = {
  left: text('Left end', 'Ujung kiri'),
  right: text('Right end', 'Ujung kanan'),
  anchor: text('{end}, {tendon}'),
  prism: text('Side of the concrete that this anchor has to itself', 'Sisi prisma beton untuk angkur ini'),
  prismMethod: text(
    'The least of the distance to the next anchor, twice that to an edge, and its share of the width',
    'Nilai terkecil dari jarak ke angkur terdekat, dua kali jarak ke tepi, dan bagian lebarnya',
  ),
  extent: text('Depth that the plates cover', 'Tinggi yang ditempati pelat angkur'),
  e: text('Resultant from the middle of the block', 'Jarak resultan dari tengah blok'),
  slope: text('Slope of the resultant', 'Kemiringan resultan'),
  zone: text('Length over which ties resist it', 'Panjang daerah sengkang yang menahannya'),
  ties: text('Area of the ties in that length', 'Luas sengkang sepanjang daerah itu'),
  tested: text(
    'A tested anchorage with its spiral is specified. Its supplier’s edge distance, spacing and concrete strength must be met.',
    'Dipakai angkur teruji dengan spiralnya. Jarak tepi, jarak antarangkur, dan kuat beton dari pemasok harus dipenuhi.',
  ),
};

export function checkEndBlock(sheet: Sheet, { inputs, section: { h }, tendons }: Precast): void {
  const s = sheet.section('end-block', text('End block', 'Blok ujung'));
  const {
    anchorage: { plate, width, device, tie, legs, spacing, tieBack },
    bars: { fy },
    prestress: { duct },
  } = inputs;
  const provision = aashto.provisions.anchorage;
  const ends = (['left', 'right'] as const).map((end) => ({ end, label: label[end] }));
  const anchors = ends.flatMap(({ end }) =>
    tendons.all.map((tendon) => ({
      end,
      tendon,
      label: fill(label.anchor, { end: label[end], tendon: tendon.label }),
    })),
  );
  const oneTie = concrete.barArea(s, legs, tie, 'A_t');
  const reaching = (end: End): Tendon[] => tendons.all.filter((tendon) => stopOf(tendon, end).base === 0);
  const Pu = aashto.anchorForce(s, tendons.Pj);
  const forceAt = (s: Sheet, end: End): Quantity =>
    reaching(end).length === tendons.all.length
      ? Pu
      : aashto.anchorForce(s, s.step('P_j', 'kN', tendons.Pj.label)`${sum(reaching(end).map(({ Pj }) => Pj))}`);

  const prismOf = (s: Sheet, tendon: Tendon, end: End): Quantity =>
    s.solved('a_e', 'mm', label.prism, {
      method: 'anchor prism',
      description: label.prismMethod,
      inputs: [h, width, plate, ...tendons.all.flatMap((each) => [each[end], stopOf(each, end)])],
      value: prismAt(inputs, h.base, tendon.course, end),
    });
  const tiesFor = (s: Sheet, T: Quantity, length: Operand): Comparison => {
    const zone = s.step('L_t', 'mm', label.zone)`${length}`;
    return {
      provision,
      demand: aashto.anchorageTies(s, T, fy),
      capacity: s.step('A_s', 'mm2', label.ties)`${oneTie} * max(1, floor(${zone} / ${spacing}))`,
    };
  };

  const bearing = (s: Sheet, { tendon, end }: (typeof anchors)[number]): Comparison => ({
    provision: aashto.provisions.anchorBearing,
    demand: aashto.anchorForce(s, tendon.Pj),
    capacity: aashto.anchorBearing(s, { plate, prism: prismOf(s, tendon, end), duct, fci: inputs.concrete.fci }),
  });
  if (device.option === 'plate') s.given(device).governing('bearing', title.bearing, anchors, bearing);
  else s.check('bearing', title.bearing, () => notApplicable(aashto.provisions.anchorBearing, label.tested, device));

  s.governing('anchor', title.anchor, anchors, (s, { tendon, end }) => {
    const prism = prismOf(s, tendon, end);
    const T = aashto.burstingForce(s, {
      Pu: aashto.anchorForce(s, tendon.Pj),
      plate,
      prism,
      slope: tendon.path.slope[end],
    });
    return tiesFor(s, T, f`2.5 * ${aashto.burstingDistance(s, prism)}`);
  });
  s.governing('group', title.group, ends, (s, { end }) => {
    const group = groupOf(reaching(end));
    const heights = reaching(end).map((tendon) => tendon[end]);
    const extent = s.step('a', 'mm', label.extent)`${greatest(heights)} - ${least(heights)} + ${plate}`;
    const e = s.step('e', 'mm', label.e)`abs(${strandMean(group, (tendon) => tendon[end])} - ${h} / 2)`;
    const slope = s.step('theta', 'rad', label.slope)`${strandMean(group, (tendon) => tendon.path.slope[end])}`;
    const T = aashto.burstingForce(s, { Pu: forceAt(s, end), plate: extent, prism: h, slope });
    return tiesFor(s, T, f`min(2.5 * ${aashto.burstingDistance(s, h, { e, slope })}, 1.5 * ${h})`);
  });
  s.governing('spalling', title.spalling, ends, (s, { end }) =>
    tiesFor(s, aashto.spallingForce(s, forceAt(s, end)), f`${h} / 8`),
  );
  const inner = anchors.filter(({ tendon, end }) => stopOf(tendon, end).base > 0);
  if (inner.length > 0)
    s.governing('tie-back', title.tieBack, inner, (s, { tendon }) => ({
      provision,
      demand: aashto.tieBackBars(s, tendon.Pj, fy),
      capacity: tieBack,
    }));
}
