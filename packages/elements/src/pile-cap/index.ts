import { f, text, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { count, group, link, type InputsOf } from '../fields';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { pileGroup } from '../pile-group';
import { groupPlan, pileShafts } from '../pile-group/drawings';
import { forceIn, pileCases } from '../pile-group/group';
import { checkCover } from '../reinforced/checks';
import { barSize, materials } from '../reinforced/inputs';
import { greatestCase } from '../substructure/loading';
import { checkSlab, meanDepth, slabBarProblems, slabBars } from '../substructure/slab';
import { planTitle, slabSectionDrawing } from '../substructure/slab-drawing';
import { rulesOf } from '../substructure/slab-rules';
import { physicalOf } from './physical';
import { pileBed } from './pile-bed';
import { sizing } from './sizing';

const inputs = {
  group: link(
    pileGroup,
    text('Pile group', 'Kelompok tiang'),
    text('It gives the cap’s shape.', 'Menentukan bentuk pile cap.'),
  ),
  ...slabBars({ bottomX: [32, 125], bottomY: [25, 150], topX: [32, 150], topY: [19, 150] }),
  dowels: group(
    text('Dowels of one pile', 'Stek satu tiang'),
    {
      count: count('n_d', text('Dowels, number', 'Stek, jumlah'), { min: 3, max: 200, initial: 24 }),
      diameter: barSize('d_d', text('Dowels, diameter', 'Stek, diameter'), 29),
    },
    text('Hooked in the cap.', 'Berkait di dalam pile cap.'),
  ),
  materials,
};
export type Inputs = InputsOf<typeof inputs>;

const label = {
  heads: text('Pile heads', 'Kepala tiang'),
  punching: text('Punching round a pile', 'Geser pons di sekeliling tiang'),
  tension: text('Dowels in tension', 'Tarik pada stek'),
  anchorage: text('Anchorage of the dowels', 'Penyaluran stek'),
  Ru: text('Force of the pile on the cap', 'Gaya tiang pada pile cap'),
  Tu: text('Tension in the pile', 'Gaya tarik pada tiang'),
  phiTn: text('Design resistance of the dowels', 'Kuat tarik rencana stek'),
  room: text('Depth that the dowels can reach', 'Kedalaman yang dapat dicapai stek'),
};

/** The slab is taken at its edge thickness over every pile. */
function checkHeads(sheet: Sheet, given: Inputs): void {
  const { group, dowels } = given;
  const { fc, fy, cover } = given.materials;
  const { length, width, edge } = group.base;
  const s = sheet.section('heads', label.heads);
  const d = meanDepth(s, given, edge);
  const pressed = group.layout.outer.map((place) => greatestCase(pileCases(group, ['ultimate'], 1, [place])));
  s.governing('punching', label.punching, pressed, (s, item) => {
    const { place } = item.probe;
    const edges = { e1: f`${length} / 2 - abs(${place.x})`, e2: f`${width} / 2 - abs(${place.y})` };
    return {
      provision: rulesOf(group.base).punching,
      demand: s.step('R_u', 'kN', label.Ru)`max(0, ${forceIn(s, group, item, place)})`,
      capacity: rulesOf(group.base).pilePunching(s, { D: group.pile.section.D, ...edges }, { d, fc }).phiVc,
    };
  });
  const provision = concrete.provisions.anchorage;
  const As = concrete.barArea(s, dowels.count, dowels.diameter);
  const phiTn = s
    .under(provision)
    .step('phi T_n', 'kN', label.phiTn)`${s.factor(concrete.phi.flexure)} * ${As} * ${fy}`;
  s.governing('dowels', label.tension, pileCases(group, ['ultimate'], -1), (s, item) => ({
    provision,
    demand: s.step('T_u', 'kN', label.Tu)`max(0, -${forceIn(s, group, item, item.probe.place)})`,
    capacity: phiTn,
  }));
  s.check('anchorage', label.anchorage, (s) => ({
    provision,
    demand: concrete.hookedAnchorage(s, { bar: dowels.diameter, fc, fy }),
    capacity: s.step('l_a', 'mm', label.room)`${edge} - 2 * ${cover}`,
  }));
}

export const pileCap = defineKind<typeof inputs, undefined>({
  id: 'pile-cap',
  title: text('Pile cap', 'Pile cap (poer)'),
  description: text(
    'The slab over a pile group: flexure, one-way shear, punching, and the dowels of the piles.',
    'Pelat di atas kelompok tiang: lentur, geser satu arah, geser pons, dan stek tiang.',
  ),
  inputs,
  notCovered: [
    text(
      'Strut-and-tie action of a deep cap, punching perimeters that overlap, and crack control.',
      'Aksi strut-and-tie pada pile cap tebal, keliling pons yang bertumpang tindih, dan kendali retak.',
    ),
    text(
      'The moment of a fixed head in its dowels, and the anchorage of the main bars.',
      'Momen kepala terjepit pada steknya, dan penyaluran tulangan utama.',
    ),
  ],
  validate: slabBarProblems,
  sizing,
  calculate(sheet, given) {
    const { group } = given;
    const moments = checkSlab(sheet, group.base, pileBed(group), group.loading, given);
    checkHeads(sheet, given);
    checkCover(sheet, given.materials);
    const item = greatestCase(pileCases(group, ['ultimate'], 1));
    const stubs = pileShafts(group, mm(group.pile.section.D));
    return {
      outputs: undefined,
      physical: physicalOf(given),
      highlights: moments,
      drawings: [
        slabSectionDrawing(sheet, group.base, given, { ...item, label: item.combination.label }, stubs),
        { id: 'plan', title: planTitle, shapes: groupPlan(group) },
      ],
    };
  },
});
