import { f, greatest, notApplicable, sum, text, type Case, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto, concrete, type DeckEffects, type LoadRules } from '@bentang/standards';
import type { Materials, Mesh, Stirrups } from './inputs';
import type { Section } from './section';

export const title = {
  flexure: text('flexure', 'lentur'),
  least: text('least steel', 'tulangan minimum'),
  ductility: text('ductility', 'daktilitas'),
  cracking: text('crack control', 'kendali retak'),
  secondary: text('secondary bars', 'tulangan bagi'),
  shear: text('shear', 'geser'),
  leastStirrups: text('least stirrups', 'sengkang minimum'),
  spacing: text('stirrup spacing', 'jarak sengkang'),
};

const label = {
  Mu: text('Design moment', 'Momen terfaktor'),
  Ms: text('Moment in service', 'Momen layan'),
  Vu: text('Design shear', 'Geser terfaktor'),
  cover: text('Cover for durability', 'Selimut untuk keawetan'),
  half: text('Half of what the concrete resists', 'Setengah kuat geser rencana beton'),
  bare: text('What the concrete resists', 'Kuat geser rencana beton'),
  resisted: text('The concrete alone resists the shear.', 'Beton sendiri mampu menahan geser.'),
  needed: text('The shear calls for stirrups', 'Geser memerlukan sengkang'),
  light: text(
    'The shear is under half of what the concrete resists.',
    'Geser kurang dari setengah kuat geser rencana beton.',
  ),
  none: text('There are no stirrups.', 'Tidak ada sengkang.'),
};

export const titled = (part: Text, what: Text): Text => text(`${part.en}: ${what.en}`, `${part.id}: ${what.id}`);

export interface Loading extends Case {
  readonly value: Quantity;
}

export interface Bending {
  /** One for each arrangement of the loads. */
  readonly ultimate: readonly Loading[];
  readonly service?: Quantity;
}

export function designMoment(
  s: Sheet,
  rules: LoadRules,
  effects: DeckEffects,
): Bending & { readonly Mu: Quantity; readonly service: Quantity } {
  const { value, combination } = rules.ultimate(s, 'M', label.Mu, effects);
  const terms = [...effects.permanent.map(([, effect]) => effect), rules.serviceTransient(s, 'general', effects)];
  return {
    Mu: value,
    ultimate: [{ value, label: combination }],
    service: s.under(rules.provisions.combinations).step('M_s', 'kNm', label.Ms)`${sum(terms)}`,
  };
}

export function designShear(s: Sheet, rules: LoadRules, effects: DeckEffects): Loading {
  const { value, combination } = rules.ultimate(s, 'V', label.Vu, effects);
  return { value, label: combination };
}

/** Strength, least steel, ductility and cracking. Returns the design resistance. */
export function checkBending(s: Sheet, part: Text, section: Section, { ultimate, service }: Bending): Quantity {
  const resistance = concrete.flexure(s, section);
  const required = concrete.requiredSteel(s, section, greatest(ultimate.map(({ value }) => value)));
  s.governing('flexure', titled(part, title.flexure), ultimate, (_, { value }) => ({
    provision: concrete.provisions.flexure,
    demand: value,
    capacity: resistance.phiMn,
    advice: required ? [required] : [],
  }));
  checkLeastSteel(s, part, section, required);
  s.check('ductility', titled(part, title.ductility), (s) => concrete.ductility(s, resistance));
  if (service) checkCracking(s, part, section, service);
  return resistance.phiMn;
}

export function checkLeastSteel(s: Sheet, part: Text, section: Section, required?: Quantity): void {
  const { leastSteel } = section.materials;
  s.given(leastSteel).check('least-steel', titled(part, title.least), (s) =>
    concrete.leastSteel(s, section, section.member, leastSteel.option === 'relieved' ? required : undefined),
  );
}

export function checkCracking(s: Sheet, part: Text, section: Section, Ms: Quantity): void {
  const { exposure } = section.materials;
  s.given(exposure).check('cracking', titled(part, title.cracking), (s) =>
    aashto.crackControl(s, { ...section, Ms }, exposure.option === 'B2' || exposure.option === 'C'),
  );
}

export function checkSecondary(
  s: Sheet,
  part: Text,
  { As, b }: Section,
  fraction: Quantity,
  { diameter, spacing }: Mesh,
): void {
  s.check('secondary', titled(part, title.secondary), (s) =>
    concrete.secondarySteel(s, { main: As, fraction, bar: diameter, spacing, b }),
  );
}

/** One-way shear. Returns the design resistance. */
export function checkShear(
  sheet: Sheet,
  part: Text,
  { b, d, fc, fy, member }: Pick<Section, 'b' | 'd' | 'fc' | 'fy' | 'member'>,
  loading: Loading | readonly Loading[],
  links?: Stirrups,
  axial?: Readonly<Record<'Pu' | 'Ag', Quantity>>,
): Quantity {
  const provision = concrete.provisions.shear;
  const s = sheet.under(provision);
  const cases = [loading].flat();
  const Vu = cases.reduce((found, each) => (each.value.base > found.value.base ? each : found)).value;
  const web = { b, d, root: concrete.rootStrength(s, fc) };
  const plain = concrete.concreteShear(axial ? s.scope('plain') : s, web);
  const Vc = axial ? concrete.shearUnderTension(s, plain, axial.Pu, axial.Ag) : plain;
  const stirrups = links && { Av: concrete.barArea(s, links.legs, links.diameter, 'A_v'), spacing: links.spacing, fy };
  const phiVn = concrete.shearResistance(s, web, Vc, stirrups);
  s.governing('shear', titled(part, title.shear), cases, (s, { value }) => ({
    provision,
    demand: value,
    capacity: phiVn,
    advice: stirrups ? [concrete.requiredStirrups(s, web, value, Vc, fy)] : [],
  }));
  if (!stirrups && member === 'slab') return phiVn;

  // A beam needs stirrups at half of what its concrete resists, and a slab, wall or cap at all of it.
  const phi = s.factor(concrete.phi.shear);
  const bare =
    member === 'slab'
      ? s.step('phi V_c', 'kN', label.bare)`${phi} * ${Vc}`
      : s.step('phi V_c/2', 'kN', label.half)`0.5 * ${phi} * ${Vc}`;
  const needed = stirrups && s.condition('needed', label.needed, f`${Vu} > ${bare}`);
  const light = member === 'slab' ? label.resisted : label.light;
  s.check('least-stirrups', titled(part, title.leastStirrups), (s) => {
    if (!stirrups || !needed) return { provision, demand: Vu, capacity: bare };
    return needed.base === 1
      ? { provision, ...concrete.leastStirrups(s.given(needed), b, stirrups) }
      : notApplicable(provision, light, needed);
  });
  s.check('stirrup-spacing', titled(part, title.spacing), (s) => {
    if (!stirrups || !needed) return notApplicable(provision, label.none);
    if (member === 'slab' && needed.base === 0) return notApplicable(provision, light, needed);
    const capacity = concrete.greatestStirrupSpacing(s, web, Vu, Vc, f`${d} / 2`);
    return { provision, demand: stirrups.spacing, capacity };
  });
  return phiVn;
}

export function checkCover(sheet: Sheet, materials: Materials): void {
  sheet
    .section('durability', text('Durability', 'Keawetan'))
    .check('cover', label.cover, (s) => concrete.durability(s, materials.exposure, materials));
}
