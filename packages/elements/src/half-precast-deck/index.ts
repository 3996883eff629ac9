import { text, type Problem, type Quantity } from '@bentang/sheet';
import { writingOn } from '../continuous-girder/girder';
import { mm } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { checkCover } from '../reinforced/checks';
import { coverProblems, meshProblems, stripWidth } from '../reinforced/section';
import { drawing } from './drawing';
import { inputs, type DeckInputs } from './inputs';
import { physicalOf } from './physical';
import { checkErection, checkLifting } from './plank';
import { checkService } from './service';
import { sizing } from './sizing';

const label = {
  S: text('Span of the slab', 'Bentang pelat'),
  topping: text(
    'The plank must leave {needed} mm of the {ts} mm slab for the topping and its bars.',
    'Pelat pracetak harus menyisakan {needed} mm dari tebal pelat {ts} mm untuk beton atas dan tulangannya.',
  ),
  through: text('The anchor must end within the plank.', 'Angkur harus berakhir di dalam pelat pracetak.'),
  young: text(
    'The concrete cannot be stronger when lifted than the {fc} MPa of the slab.',
    'Beton saat diangkat tidak mungkin lebih kuat dari {fc} MPa pada pelat.',
  ),
  shallow: text('An effective depth is 0, or at least 50 mm.', 'Tinggi efektif adalah 0, atau sedikitnya 50 mm.'),
};

function validate({ girder: { girder }, plank, top, bottom, materials, lifting }: DeckInputs): Problem[] {
  const { ts, fc } = girder.spec.slab;
  const needed = mm(materials.cover) + mm(top.diameter);
  return [
    ...unless(mm(plank.thickness) + needed <= mm(ts), plank.thickness, label.topping, { needed, ts: mm(ts) }),
    ...coverProblems(materials.cover, plank.thickness, mm(bottom.diameter), 1),
    ...meshProblems(top, bottom),
    ...unless(lifting.embedment.base < plank.thickness.base, lifting.embedment, label.through),
    ...unless(lifting.fc.base <= fc.base, lifting.fc, label.young, { fc: fc.base }),
    ...unless(materials.depth.base === 0 || mm(materials.depth) >= 50, materials.depth, label.shallow),
  ];
}

export const halfPrecastDeck = defineKind<typeof inputs, { readonly phiMn: Quantity }>({
  id: 'half-precast-deck',
  title: text('Half-precast deck', 'Lantai setengah pracetak'),
  description: text(
    'Planks and a topping across a box girder: in service, under the wet topping, and when lifted.',
    'Pelat pracetak dan beton atas melintang gelagar boks: pada kondisi layan, di bawah beton basah, dan saat diangkat.',
  ),
  inputs,
  notCovered: [
    text(
      'The forms of the overhangs, the seat of a plank on the flange, and the joints between planks.',
      'Bekisting kantilever, dudukan pelat pracetak pada sayap, dan sambungan antarpelat.',
    ),
    text(
      'A road vehicle that strikes the barrier, and fatigue of the bars. Ballast and plinths are not counted on to spread a wheel.',
      'Benturan kendaraan jalan raya pada penghalang, dan fatik tulangan. Balas dan plin tidak diandalkan untuk menyebarkan beban roda.',
    ),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const girder = { ...given.girder.girder, ...writingOn(sheet, given.girder.girder) };
    const {
      spec: {
        slab: { spacing, width, fc },
      },
      carried,
    } = girder;
    const s = sheet.section('loads', text('Loads on a strip', 'Beban pada satu pias'));
    const S =
      carried.isJoined && carried.girders.base > 1
        ? s.step('S', 'm', label.S)`max(${spacing}, ${width} - ${spacing})`
        : spacing;
    const slab = { inputs: given, girder, S, b: stripWidth(s), materials: { ...given.materials, fc } };
    const [Mu, phiMn] = checkService(sheet, slab);
    checkErection(sheet, slab);
    const weight = checkLifting(sheet, slab);
    checkCover(sheet, slab.materials);
    return {
      outputs: { phiMn },
      physical: physicalOf(given),
      highlights: [Mu, phiMn, weight],
      drawings: [drawing(slab)],
    };
  },
});
