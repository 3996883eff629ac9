import { f, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete, olderConcrete } from '@bentang/standards';
import { checkAlong } from '../continuous-girder/checks/along';
import { slabFlow } from '../continuous-girder/checks/connections';
import { times, type Combination } from '../continuous-girder/effects';
import type { Analysed } from '../continuous-girder/forces';
import { item } from '../continuous-girder/layout';
import { checkCracking, checkSecondary, checkShear, title, titled, type Loading } from '../reinforced/checks';
import type { Materials, Mesh } from '../reinforced/inputs';
import { slabSection, type Section } from '../reinforced/section';
import type { Load } from '../substructure/actions';
import type { DeckInputs } from './inputs';
import { wheelsOf, type Strip, type WheelEffects } from './wheels';

const parts = {
  span: text('Between the webs', 'Di antara badan'),
  overhang: text('Over a web', 'Di atas badan'),
  slab: text('Slab', 'Pelat'),
};

const label = {
  slab: text('Weight of the slab', 'Berat pelat'),
  MA: text('Superimposed load, spread evenly', 'Beban mati tambahan, disebar merata'),
  MD: text('Moment from the slab', 'Momen akibat pelat'),
  MMA: text('Moment from the superimposed load', 'Momen akibat beban mati tambahan'),
  Mu: text('Design moment', 'Momen terfaktor'),
  Vu: text('Design shear', 'Geser terfaktor'),
  Pu: text('Design wheel load', 'Beban roda terfaktor'),
  Ms: text('Moment in service', 'Momen layan'),
  d: text('Effective depth, as stated', 'Tinggi efektif, sesuai isian'),
  block: text('Depth in compression', 'Tinggi daerah tekan'),
  ties: text('Ties per length of the strip', 'Pengikat per satuan panjang pias'),
  bars: text('Bars that cross beside a flange', 'Tulangan yang melintas di samping sayap'),
  force: text('Longitudinal shear on the strip', 'Geser memanjang pada pias'),
  sMax: text('Greatest spacing', 'Jarak maksimum'),
  spacing: text('bar spacing', 'jarak tulangan'),
  derailed: text('Derailment', 'Anjlok'),
  punching: text('Punching under a wheel', 'Geser pons di bawah roda'),
  joint: text('Shear between the plank and the topping', 'Geser antara pelat pracetak dan beton atas'),
  along: text('Longitudinal shear beside the studs', 'Geser memanjang di samping paku'),
};

export interface Slab extends Strip {
  readonly inputs: DeckInputs;
  readonly girder: Analysed;
  readonly materials: Materials;
}

export const factoredBy = (combination: Combination, load: Load, effect: Operand): Operand[] => {
  const factor = combination.factor(load, true);
  return factor ? [times(factor, effect)] : [];
};

function sectionOf(s: Sheet, { materials, b, girder, inputs }: Slab, bars: Mesh): Section {
  const section = slabSection(s, materials, b, girder.spec.slab.ts, bars);
  const { depth } = inputs.materials;
  return depth.base > 0 ? { ...section, d: s.step('d_e', 'mm', label.d)`min(${section.d}, ${depth})` } : section;
}

/** Returns the design resistance. */
function checkFlexure(
  s: Sheet,
  { girder, materials }: Slab,
  part: keyof typeof parts,
  section: Section,
  ultimate: readonly Loading[],
  service: Quantity,
): Quantity {
  const name = parts[part];
  const resistance = concrete.flexure(s, section);
  const greatest = ultimate.reduce((found, each) => (each.value.base > found.value.base ? each : found)).value;
  const required = concrete.requiredSteel(s, section, greatest);
  const provision = concrete.provisions.flexure;
  s.governing('flexure', titled(name, title.flexure), ultimate, (_, { value }) => ({
    provision,
    demand: value,
    capacity: resistance.phiMn,
    advice: required ? [required] : [],
  }));
  s.given(materials.leastSteel).check('least-steel', titled(name, title.least), (s) =>
    concrete.leastSteel(
      s,
      section,
      girder.carried.rail ? 'railway-slab' : 'slab',
      materials.leastSteel.option === 'relieved' ? required : undefined,
    ),
  );
  s.check('ductility', titled(name, title.ductility), (s) => concrete.ductility(s, resistance));
  checkCracking(s, name, section, service);
  return resistance.phiMn;
}

/** A strip across the box, simply supported on the webs. Returns the design moment in it, and its resistance. */
export function checkService(sheet: Sheet, slab: Slab): [Mu: Quantity, phiMn: Quantity] {
  const { inputs, girder, S, b } = slab;
  const {
    spec: {
      slab: { ts, fc, width, unitWeight, construction, overhang: c = S },
      bars,
    },
    carried,
    combinations,
  } = girder;
  const loads = sheet.section('loads', text('Loads on a strip', 'Beban pada satu pias'));
  const own = loads.step('q_D', 'kN/m', label.slab)`${ts} * ${unitWeight} * ${b}`;
  const laid = loads.step('q_MA', 'kN/m', label.MA)`${carried.MA} * ${b} / ${width}`;
  const { traffic, derailed, patch } = wheelsOf(loads, inputs, slab);
  const strength = item(combinations.ultimate, 0);
  const accident = combinations.ultimate.find((each) => each.factor('TC', true));
  const hasBoth = (carried.rail?.track.count.base ?? 0) > carried.girders.base;

  const cases = (
    s: Sheet,
    [letter, unit, name]: [string, string, typeof label.Mu],
    effect: keyof WheelEffects,
    dead?: [Operand, Operand],
  ): Loading[] => {
    const permanent = (combination: Combination): Operand[] =>
      dead ? [...factoredBy(combination, construction.option, dead[0]), ...factoredBy(combination, 'MA', dead[1])] : [];
    const running = (combination: Combination): Operand[] => factoredBy(combination, 'traffic', traffic[effect]);
    const usual = {
      label: strength.label,
      value: s
        .under(strength.provision)
        .step(`${letter}_u`, unit, name)`${sum([...permanent(strength), ...running(strength)])}`,
    };
    if (!derailed || !accident) return [usual];
    const terms = [...permanent(accident), derailed[effect], ...(hasBoth && dead ? running(accident) : [])];
    return [
      usual,
      { label: label.derailed, value: s.under(accident.provision).step(`${letter}_u,DR`, unit, name)`${sum(terms)}` },
    ];
  };
  const bend = (
    part: 'span' | 'overhang',
    mesh: Mesh,
    effect: 'sagging' | 'hogging',
    shape: (q: Quantity) => Operand,
    edge?: Operand,
  ): [Section, Loading[], Quantity] => {
    const s = sheet.section(part, parts[part]);
    const MD = s.step('M_D', 'kNm', label.MD)`${shape(own)}`;
    const MA = s.step('M_MA', 'kNm', label.MMA)`${sum(edge ? [shape(laid), edge] : [shape(laid)])}`;
    const section = sectionOf(s, slab, mesh);
    const ultimate = cases(s, ['M', 'kNm', label.Mu], effect, [MD, MA]);
    const phiMn = checkFlexure(
      s,
      slab,
      part,
      section,
      ultimate,
      s.step('M_s', 'kNm', label.Ms)`${MD} + ${MA} + ${traffic[effect]}`,
    );
    s.check('spacing', titled(parts[part], label.spacing), (s) => ({
      provision: concrete.provisions.slabMoment,
      demand: mesh.spacing,
      capacity: s.step('s_max', 'mm', label.sMax)`2 * ${ts}`,
    }));
    return [section, ultimate, phiMn];
  };
  const [span, ultimate, phiMn] = bend('span', inputs.bottom, 'sagging', (q) => f`${q} * ${S}^2 / 8`);
  const isContinuous = carried.isJoined && carried.girders.base > 1;
  const [over] = bend(
    'overhang',
    inputs.top,
    'hogging',
    (q) => (isContinuous ? f`${q} * max(${c}^2 / 2, ${S}^2 / 10)` : f`${q} * ${c}^2 / 2`),
    f`${inputs.loads.edge} * ${b} * ${c}`,
  );

  const s = sheet.section('slab', text('Shear and distribution', 'Geser dan tulangan bagi'));
  const reach = f`max(${S} / 2, ${c})`;
  const shears = cases(s, ['V', 'kN', label.Vu], 'shear', [
    f`${own} * ${reach}`,
    f`${laid} * ${reach} + ${inputs.loads.edge} * ${b}`,
  ]);
  const weaker = over.d.base < span.d.base ? over : span;
  checkShear(s, parts.slab, weaker, shears);
  olderConcrete.concreteShear(s.scope('older'), weaker);
  const punching = concrete.punchingResistance(s.scope('punching'), patch, weaker);
  s.governing('punching', label.punching, cases(s, ['P', 'kN', label.Pu], 'wheel'), (_, { value }) => ({
    provision: concrete.provisions.punching,
    demand: value,
    capacity: punching,
  }));
  const along = {
    diameter: bars.diameter,
    spacing: s.step(
      's_l',
      'mm',
      text(
        'Spacing of the bars along the slab, all layers together',
        'Jarak tulangan memanjang, seluruh lapis digabung',
      ),
    )`${bars.spacing} / ${bars.layers}`,
  };
  checkSecondary(s, parts.slab, span, concrete.distributionFraction(s, S, 'across'), along);

  const { surface, ties } = inputs.plank;
  const { fy } = slab.materials;
  s.governing('interface', label.joint, shears, (s, { value }) =>
    aashto.interfaceShear(s, aashto.joint(s, surface, { b, fc, fy }), {
      Vu: value,
      dp: weaker.d,
      ts: s.step('a', 'mm', label.block)`${weaker.d} / 4`,
      provided: s.step('A_vf/s', 'mm2/mm', label.ties)`${ties} * ${b}`,
    }),
  );
  const crossing = s.step('A_vf', 'mm2', label.bars)`${span.As} + ${over.As}`;
  const friction = aashto.shearFriction(
    s.scope('longitudinal'),
    aashto.joint(s.scope('longitudinal'), surface, { b: ts, fc, fy }),
    b,
    crossing,
  );
  checkAlong(s, 'longitudinal', label.along, girder.layout.stations, (s, station) => ({
    provision: aashto.provisions.interfaceShear,
    demand: s.step('V_l', 'kN', label.force)`${slabFlow(s, girder, station)} * ${b}`,
    capacity: friction,
  }));
  return [item(ultimate, 0).value, phiMn];
}
