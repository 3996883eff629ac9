import type { Point } from '@bentang/analysis';
import { f, sum, text, valueIn, type Case, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingLoads, type seismicSteel } from '@bentang/standards';
import type { Building } from '../building';
import { extreme } from '../building/effects';
import type { BuildingBeam } from '../building/frame-beams';
import { MEMBERS } from '../building/link';
import type { Beam, BeamSection, Demand } from '../building/members/beam';
import { slabOf } from '../building/members/slab';
import { shapeOf, steelWeight } from '../building/members/steel';
import { analysed } from '../building/static-forces';
import type { Typed } from './inputs';

const label = {
  section: text('Section', 'Penampang'),
  loads: text('Loads', 'Beban'),
  midspan: text('Midspan', 'Tengah bentang'),
  support: text('Support', 'Tumpuan'),
  qWet: text('Wet concrete and steel', 'Beton basah dan baja'),
  qSdl: text('Finishes, services and partitions', 'Beban mati tambahan'),
  qD: text('Dead load', 'Beban mati'),
  qL: text('Live load', 'Beban hidup'),
  quWet: text('Factored load before the slab hardens', 'Beban terfaktor sebelum komposit'),
  MuWet: text('Moment before the slab hardens', 'Momen sebelum komposit'),
  Mu: text('Moment', 'Momen'),
  Vu: text('Shear', 'Geser'),
  wet: text('Deflection under the wet concrete', 'Lendutan akibat beton basah'),
  finishes: text('Deflection of the bare steel under the finishes', 'Lendutan baja saja akibat beban mati tambahan'),
  live: text('Deflection of the bare steel under the live load', 'Lendutan baja saja akibat beban hidup'),
};

/** At midspan, each as if the steel were alone. */
export type Sags = Readonly<Record<'wet' | 'finishes' | 'live', Quantity>>;

export interface Member extends Beam, Case {
  readonly hinging?: seismicSteel.Hinging;
  /** Absent where only factored forces are known. */
  readonly sags?: (s: Sheet) => Sags;
  /** The bounds of the design moment, in m and kNm. */
  envelope(): readonly (readonly Point[])[];
}

export interface Source {
  readonly section: BeamSection;
  readonly Ry: Quantity;
  readonly members: readonly [Member, ...Member[]];
}

const stated = (where: Text, force: Quantity): Demand => ({ label: where, force: () => force });

export function typedSource(sheet: Sheet, given: Typed): Source {
  const own = sheet.section('section', label.section);
  const { span: L, spacing, position, actions } = given;
  const shape = shapeOf(own, given.steel, given.section);
  const plain = { shape, slab: slabOf(own, given.slab), studs: given.studs };
  const sides = Array.from({ length: position.option === 'edge' ? 1 : 2 }, () => f`${spacing} / 2`);
  const { Ry } = given.steel;
  if (actions.type === 'forces') {
    const section = { ...plain, hogging: { ...actions.bars, Lb: actions.Lb } };
    const member: Member = {
      section,
      label: label.midspan,
      hinging: actions.ductility.option === 'ordinary' ? undefined : actions.ductility.option,
      place: () => ({ L, sides, ribs: actions.ribs.option }),
      wetLength: () => actions.top,
      wet: stated(label.midspan, actions.wetSagging),
      sagging: { ...stated(label.midspan, actions.sagging), run: () => f`${actions.run} * ${L}` },
      shear: stated(label.support, actions.shear),
      hogging: {
        wet: stated(label.support, actions.wetHogging),
        final: stated(label.support, actions.hogging),
        barsAnchored: true,
      },
      envelope: () => [],
    };
    return { section, Ry, members: [member] };
  }

  const s = sheet.section('loads', label.loads).given(position);
  const [width, more] = [sum(sides), f`1 + ${actions.allowance}`];
  const qWet = s.step('q_wet', 'kN/m', label.qWet)`${more} * (${width} * ${plain.slab.w} + ${steelWeight(own, shape)})`;
  const qSdl = s.step('q_sdl', 'kN/m', label.qSdl)`${more} * ${width} * ${actions.dead}`;
  const qD = s.step('q_D', 'kN/m', label.qD)`${qWet} + ${qSdl}`;
  const qL = s.step('q_L', 'kN/m', label.qL)`${width} * ${actions.live}`;
  const quWet = buildingLoads.factoredLoad(
    s,
    'q_u,wet',
    'kN/m',
    qWet,
    f`${width} * ${actions.construction}`,
    label.quWet,
  );
  const qu = buildingLoads.factoredLoad(s, 'q_u', 'kN/m', qD, qL);
  const Mu = s.step('M_u', 'kNm', label.Mu)`${qu} * ${L}^2 / 8`;
  const member: Member = {
    section: plain,
    label: label.midspan,
    place: () => ({ L, sides, ribs: 'across' }),
    wet: stated(label.midspan, s.step('M_u,wet', 'kNm', label.MuWet)`${quWet} * ${L}^2 / 8`),
    sagging: { ...stated(label.midspan, Mu), run: () => f`${L} / 2` },
    shear: stated(label.support, s.step('V_u', 'kN', label.Vu)`max(${qu}, ${quWet}) * ${L} / 2`),
    sags(s) {
      const under = (symbol: string, title: Text, q: Quantity): Quantity =>
        s.step(symbol, 'mm', title)`5 * ${q} * ${L}^4 / (384 * ${shape.E} * ${shape.Ix})`;
      return {
        wet: under('delta_wet', label.wet, qWet),
        finishes: under('delta_s,sdl', label.finishes, qSdl),
        live: under('delta_s,L', label.live, qL),
      };
    },
    envelope: () => [
      Array.from({ length: 21 }, (_, i): Point => [(valueIn(L) * i) / 20, (valueIn(Mu) * i * (20 - i)) / 100]),
    ],
  };
  return { section: plain, Ry, members: [member] };
}

export function linkedSource({ beams, analysis }: Building, names: string): Source {
  const {
    section,
    members: [first, ...rest],
  } = beams(names, MEMBERS);
  const EI = (section.shape.E.base * section.shape.Ix.base) / 1e9;
  const memberOf = (beam: BuildingBeam): Member => ({
    ...beam,
    label: beam.name,
    sags(s) {
      const all = beam.sags();
      const of = (load: buildingLoads.GravityLoad): number =>
        (1000 * (all[buildingLoads.GRAVITY_LOADS.indexOf(load)] ?? 0)) / EI;
      const read = (symbol: string, title: Text, value: number): Quantity =>
        analysed(s, symbol, 'mm', title, Math.abs(value), [section.shape.Ix]);
      return {
        wet: read('delta_wet', label.wet, of('Dw')),
        finishes: read('delta_s,sdl', label.finishes, of('D') - of('Dw')),
        live: read('delta_s,L', label.live, of('L') + of('Lr')),
      };
    },
    envelope() {
      const moments = beam.moments();
      return (section.isRigid ? (['most', 'least'] as const) : (['most'] as const)).map((sense) =>
        moments.map((effect, i): Point => [
          (beam.part.span * i) / (moments.length - 1),
          Math[sense === 'most' ? 'max' : 'min'](
            ...analysis.combinations[section.isRigid ? 'design' : 'gravity'].map((each) =>
              extreme(effect, each, sense),
            ),
          ),
        ]),
      );
    },
  });
  return { section, Ry: analysis.given.steel.Ry, members: [memberOf(first), ...rest.map(memberOf)] };
}
