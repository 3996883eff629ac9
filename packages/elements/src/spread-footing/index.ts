import { CalculationProblem, f, text, type Sheet } from '@bentang/sheet';
import { ground } from '@bentang/standards';
import { group, number, variant, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { checkCover } from '../reinforced/checks';
import { materials } from '../reinforced/inputs';
import type { BaseSlab } from '../substructure/cuts';
import { greatestCase, Loading, permanentLoad } from '../substructure/loading';
import { checkSlab, slabBarProblems, slabBars } from '../substructure/slab';
import { planShapes, planTitle, slabSectionDrawing } from '../substructure/slab-drawing';
import { soilBed } from '../substructure/soil-bed';
import { checkStability, groundFields, groundTitle } from '../substructure/stability';
import { baseOf, sourceNames, supportLink, typedBase, typedBaseProblems } from '../substructure/typed-base';
import { physicalOf } from './physical';
import { sizing } from './sizing';

const inputs = {
  base: variant(
    text('Slab and loads', 'Pelat dan beban'),
    { key: 'from', label: sourceNames.key, initial: 'typed' },
    {
      link: { label: sourceNames.link, fields: { support: supportLink } },
      typed: { label: sourceNames.typed, fields: { ...typedBase, ground: group(groundTitle, groundFields) } },
    },
  ),
  ...slabBars({ bottomX: [25, 150], bottomY: [25, 150], topX: [16, 200], topY: [16, 200] }),
  materials,
  settlement: group(text('Settlement', 'Penurunan'), {
    modulus: number('E_s', 'MPa', text('Modulus of the ground', 'Modulus tanah'), {
      min: 0.5,
      max: 20_000,
      initial: 40,
      help: text(
        'Drained, to twice the width below the base.',
        'Kondisi teralir, hingga dua kali lebar di bawah dasar.',
      ),
    }),
    limit: number('S_max', 'mm', text('Greatest settlement', 'Penurunan maksimum'), { min: 1, max: 150, initial: 25 }),
  }),
};
type Inputs = InputsOf<typeof inputs>;

const label = {
  settlement: text('Settlement', 'Penurunan'),
  piles: text(
    'That support is founded on piles, so nothing checks its stability on the soil. Found it on the soil.',
    'Bangunan bawah itu bertumpu pada tiang, sehingga stabilitasnya pada tanah tidak diperiksa. Ubah tumpuannya menjadi tanah.',
  ),
};

/** A linked support checks its own stability. */
function loadedSlab(s: Sheet, base: Inputs['base']): [BaseSlab, Loading] {
  if (base.from === 'typed') {
    const slab = baseOf(s, base);
    return [slab, checkStability(s, slab, base.ground)];
  }
  const { support } = base;
  if (support.founded.option === 'piles') throw new CalculationProblem({ path: 'base.support', message: label.piles });
  return [support, new Loading(s, support, support.actions)];
}

export const spreadFooting = defineKind<typeof inputs, undefined>({
  id: 'spread-footing',
  title: text('Spread footing', 'Fondasi telapak'),
  description: text(
    'A slab on the soil, under an abutment, a pier or typed loads: stability, settlement, flexure, shear and punching.',
    'Pelat di atas tanah, di bawah kepala jembatan, pilar, atau beban yang diketik: stabilitas, penurunan, lentur, geser, dan pons.',
  ),
  inputs,
  notCovered: [
    text(
      'Layered or sloping ground, consolidation and tilt.',
      'Tanah berlapis atau miring, konsolidasi, dan kemiringan fondasi.',
    ),
    text('Crack control, and the anchorage of bars.', 'Kendali retak, dan penyaluran tulangan.'),
  ],
  validate: (given) => [
    ...(given.base.from === 'typed' ? typedBaseProblems(given.base) : []),
    ...slabBarProblems(given),
  ],
  sizing,
  calculate(sheet, given) {
    const [slab, loading] = loadedSlab(sheet, given.base);
    const s = sheet.section('settlement', label.settlement);
    const load = { P: permanentLoad(s, slab.actions), E: given.settlement.modulus };
    const S = ground.elasticSettlement(s, load, f`${slab.length} * ${slab.width}`);
    s.check('base', label.settlement, () => ({
      provision: ground.provisions.settlement,
      demand: S,
      capacity: given.settlement.limit,
    }));
    const moments = checkSlab(sheet, slab, soilBed(slab), loading, given);
    checkCover(sheet, given.materials);
    const item = greatestCase(loading.worst(['ultimate'], [{ P: 1, Mx: 1e-3 }]));
    return {
      outputs: undefined,
      physical: physicalOf(slab, given),
      highlights: [S, ...moments],
      drawings: [slabSectionDrawing(s, slab, given, item), { id: 'plan', title: planTitle, shapes: planShapes(slab) }],
    };
  },
});
