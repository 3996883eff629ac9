import { f, sum, text, type Comparison, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, fatigue2020, loads2005, steelBridge, uniformDeflection, type FatigueCurves } from '@bentang/standards';
import { stages, truckOn } from '../actions';
import type { Girder } from '../girder';

const label = {
  deflection: text('Deflection under traffic', 'Lendutan akibat lalu lintas'),
  camber: text('Camber for the permanent loads', 'Lawan lendut untuk beban tetap'),
  yielding: text('Flange stress under heavy traffic', 'Tegangan sayap akibat lalu lintas berat'),
  flange: text('Greater flange stress in Daya layan II', 'Tegangan sayap terbesar pada Daya layan II'),
  yieldLimit: text('Limit against a permanent set', 'Batas terhadap deformasi permanen'),
  range: text('Stress range at the detail', 'Rentang tegangan pada detail'),
  toe: text('Fatigue at a stiffener toe', 'Fatik di ujung kaki pengaku'),
  junction: text('Fatigue at the foot of the web', 'Fatik di kaki badan'),
  soffit: text('Fatigue of the bottom flange', 'Fatik sayap bawah'),
};

/** Returns the camber. */
export function checkDeflection(
  sheet: Sheet,
  { section, composite: { short, long }, actions, inputs }: Girder,
): Quantity {
  const s = sheet.section('deflection', text('Deflection', 'Lendutan'));
  const { E, Ix } = section;
  const { L, wTD, P, wMS, share } = actions;
  const uniform = (w: Quantity | Formula, I: Quantity): Formula => uniformDeflection(w, L, E, I);
  s.check('live', label.deflection, (s) => ({
    provision: steelBridge.provisions.deflection,
    demand: s.step(
      'delta',
      'mm',
      label.deflection,
    )`${uniform(share.wTP ? f`${wTD} + ${share.wTP}` : wTD, short.I)} + ${P} * ${L}^3 / (48 * ${E} * ${short.I})`,
    capacity: steelBridge.deflectionLimit(s, L, inputs.service.deflection),
  }));
  return s.step(
    'delta_c',
    'mm',
    label.camber,
  )`${uniform(wMS, Ix)} + ${uniform(share.wBarrier ? f`${share.wMA} + ${share.wBarrier}` : share.wMA, long.I)}`;
}

/** SNI 1725:2016 guards steel against yielding in service, which a plastic moment alone does not. */
export function checkServiceYield(
  sheet: Sheet,
  { section, composite: { short, long }, actions: { loads }, midspan: { effects } }: Girder,
): void {
  if (loads.rules.edition === '2005') return;
  const provision = aashto.provisions.permanentSet;
  const { d, fy, Sxc, Sxt } = section;
  sheet
    .section('service', text('Service', 'Layan'))
    .under(provision)
    .check('yield', label.yielding, (s) => {
      const [M1, M2] = stages(effects).map((stage) => sum(stage.map(([, effect]) => effect))) as [Formula, Formula];
      const M3 = loads.rules.serviceTransient(s, 'yield', effects);
      const bottom = f`${M1} / ${Sxt} + ${M2} * ${long.y} / ${long.I} + ${M3} * ${short.y} / ${short.I}`;
      const top = f`${M1} / ${Sxc} + ${M2} * (${d} - ${long.y}) / ${long.I} + max(0, ${M3} * (${d} - ${short.y}) / ${short.I})`;
      return {
        provision,
        demand: s.step('f_f', 'MPa', label.flange)`max(${bottom}, ${top})`,
        capacity: s.step('f_max', 'MPa', label.yieldLimit)`0.95 * ${fy}`,
      };
    });
}

/** One unfactored truck, with every detail taken where the moment is greatest. */
export function checkFatigue(
  sheet: Sheet,
  { section, composite: { short }, actions, midspan, inputs: { service } }: Girder,
): void {
  const s = sheet.section('fatigue', text('Fatigue', 'Fatik'));
  const curves = service.fatigueCurves.option === 'aashto' ? aashto.fatigueCurves : fatigue2020;
  const range = loads2005.truckEffect(s, 'Delta M', midspan.truck, truckOn(actions, 'moment', 'singleTruck'));
  const compare = (
    s: Sheet,
    detail: Parameters<FatigueCurves['stressRange']>[1],
    y: Quantity | Formula,
  ): Comparison => ({
    provision: curves.provision,
    demand: s.step('Delta f', 'MPa', label.range)`${range} * ${y} / ${short.I}`,
    capacity: curves.stressRange(s, detail, actions.loads.cycles),
  });
  const footOfWeb = f`abs(${short.y} - ${section.bottom.t})`;
  s.check('stiffener-toe', label.toe, (s) => compare(s, 'stiffener-toe', footOfWeb));
  s.check('web-foot', label.junction, (s) => compare(s, 'B', footOfWeb));
  s.check('bottom-flange', label.soffit, (s) => compare(s, service.flangeDetail, short.y));
}
