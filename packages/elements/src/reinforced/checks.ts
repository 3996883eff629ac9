import { f, greatest, notApplicable, sum, text, type Case, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto, concrete, type DeckEffects, type LoadRules } from '@bentang/standards';
import type { Materials, Mesh, Stirrups } from './inputs';
import type { Section } from './section';

const title = {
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
  needed: text('The shear calls for stirrups', 'Geser memerlukan sengkang'),
  light: text(
    'The shear is under half of what the concrete resists.',
    'Geser kurang dari setengah kuat geser rencana beton.',
  ),
  none: text('There are no stirrups.', 'Tidak ada sengkang.'),
};

const titled = (part: Text, what: Text): Text => text(`${part.en}: ${what.en}`, `${part.id}: ${what.id}`);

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
  const { materials, member } = section;
  const resistance = concrete.flexure(s, section);
  const required = concrete.requiredSteel(s, section, greatest(ultimate.map(({ value }) => value)));
  s.governing('flexure', titled(part, title.flexure), ultimate, (_, { value }) => ({
    provision: concrete.provisions.flexure,
    demand: value,
    capacity: resistance.phiMn,
    advice: required ? [required] : [],
  }));
  s.given(materials.leastSteel).check('least-steel', titled(part, title.least), (s) =>
    concrete.leastSteel(s, section, member, materials.leastSteel.option === 'relieved' ? required : undefined),
  );
  s.check('ductility', titled(part, title.ductility), (s) => concrete.ductility(s, resistance));
  if (service) {
    const isSevere = materials.exposure.option === 'B2' || materials.exposure.option === 'C';
    s.given(materials.exposure).check('cracking', titled(part, title.cracking), (s) =>
      aashto.crackControl(s, { ...section, Ms: service }, isSevere),
    );
  }
  return resistance.phiMn;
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
  { b, d, fc, fy, member }: Section,
  loading: Loading | readonly Loading[],
  links?: Stirrups,
): Quantity {
  const provision = concrete.provisions.shear;
  const s = sheet.under(provision);
  const cases = [loading].flat();
  const Vu = cases.reduce((found, each) => (each.value.base > found.value.base ? each : found)).value;
  const web = { b, d, root: concrete.rootStrength(s, fc) };
  const Vc = concrete.concreteShear(s, web);
  const stirrups = links && { Av: concrete.barArea(s, links.legs, links.diameter, 'A_v'), spacing: links.spacing, fy };
  const phiVn = concrete.shearResistance(s, web, Vc, stirrups);
  s.governing('shear', titled(part, title.shear), cases, (s, { value }) => ({
    provision,
    demand: value,
    capacity: phiVn,
    advice: stirrups ? [concrete.requiredStirrups(s, web, value, Vc, fy)] : [],
  }));
  if (!stirrups && member === 'slab') return phiVn;

  const half = s.step('phi V_c/2', 'kN', label.half)`0.5 * ${s.factor(concrete.phi.shear)} * ${Vc}`;
  s.check('least-stirrups', titled(part, title.leastStirrups), (s) => {
    if (!stirrups) return { provision, demand: Vu, capacity: half };
    const needed = s.condition('needed', label.needed, f`${Vu} > ${half}`);
    return needed.base === 1
      ? { provision, ...concrete.leastStirrups(s.given(needed), b, stirrups) }
      : notApplicable(provision, label.light, needed);
  });
  s.check('stirrup-spacing', titled(part, title.spacing), (s) =>
    stirrups
      ? { provision, demand: stirrups.spacing, capacity: concrete.greatestStirrupSpacing(s, web, Vu, Vc, f`${d} / 2`) }
      : notApplicable(provision, label.none),
  );
  return phiVn;
}

export function checkCover(sheet: Sheet, materials: Materials): void {
  sheet
    .section('durability', text('Durability', 'Keawetan'))
    .check('cover', label.cover, (s) => concrete.durability(s, materials.exposure, materials));
}
