import {
  f,
  fill,
  notChecked,
  text,
  type Case,
  type Outcome,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { aashto, concrete, loads2005, uniformMoment, type ServiceState } from '@bentang/standards';
import { partOf, type Erected } from '../erected';
import { differentialShrinkage, gradientStresses } from '../restraint';
import type { AlongSpan, Station } from '../stations';
import { fibres } from './handling';
import { checkStage, compareCompression, compareTension, fibreLabel, tensionLimits, type Stage } from './stage';

const title = {
  permanent: text('Compression under permanent load', 'Tekan akibat beban tetap'),
  compression: text('Compression in service', 'Tekan pada kondisi layan'),
  tension: text('Tension in service', 'Tarik pada kondisi layan'),
  slab: text('Compression in the slab', 'Tekan pada pelat lantai'),
  tendon: text('Stress in the tendons after all losses', 'Tegangan tendon setelah seluruh kehilangan'),
  fatigue: text('Fatigue of the strand', 'Fatik strand'),
};

const label = {
  case: text('{station}, {combination}'),
  crew: text('Formwork and crew on the girder', 'Bekisting dan pekerja pada gelagar'),
  Pdeck: text('Prestress at the deck pour', 'Gaya prategang saat pengecoran lantai'),
  topG: text('Top, under permanent load', 'Serat atas, akibat beban tetap'),
  soffitG: text('Soffit, under permanent load', 'Serat bawah, akibat beban tetap'),
  topI: text('Top, with traffic', 'Serat atas, dengan lalu lintas'),
  soffitI: text('Soffit, with all the traffic', 'Serat bawah, dengan lalu lintas penuh'),
  soffitIII: text('Soffit, with the traffic for tension', 'Serat bawah, dengan lalu lintas untuk tarik'),
  slab: text('Top of the slab, with traffic', 'Permukaan pelat, dengan lalu lintas'),
  top: text('Top, with shrinkage', 'Serat atas, dengan susut'),
  worstTop: text(
    'Top, with traffic, shrinkage and temperature',
    'Serat atas, dengan lalu lintas, susut, dan temperatur',
  ),
  worstSoffit: text(
    'Soffit, with traffic, shrinkage and temperature',
    'Serat bawah, dengan lalu lintas, susut, dan temperatur',
  ),
  warmSoffit: text('Soffit, with temperature', 'Serat bawah, dengan temperatur'),
  warmSlab: text('Top of the slab, with traffic and temperature', 'Permukaan pelat, dengan lalu lintas dan temperatur'),
  gradient: text('Factored stress from the gradient', 'Tegangan terfaktor akibat gradien'),
  range: text('Stress range in the strand under a lone truck', 'Rentang tegangan strand akibat truk tunggal'),
  rangeLimit: text('Range that the strand bears without end', 'Rentang tegangan untuk umur tak terbatas'),
  cracked: text(
    'The soffit cracks under traffic, so the range needs a cracked section.',
    'Serat bawah retak akibat lalu lintas, sehingga rentang tegangan perlu penampang retak.',
  ),
  uncracked: text('The soffit stays uncracked', 'Serat bawah tidak retak'),
};

export interface ServiceStresses extends Readonly<
  Record<'topG' | 'soffitG' | 'soffitI' | 'top' | 'worstTop' | 'worstSoffit' | 'warmSoffit' | 'slab', Quantity>
> {
  /** In the girder alone, under the effective prestress and what it carried unaided. */
  readonly soffitAlone: Quantity;
}

export interface Service {
  readonly pour: Stage;
  /** Of the deck pour and of service, for picking the position to draw. */
  readonly worst: number;
  readonly stresses: AlongSpan<ServiceStresses>;
  readonly compression: Quantity;
  readonly tension: Stage['tension'];
}

export function named(station: Station, combination: Text): Case & { readonly station: Station } {
  return { station, label: fill(label.case, { station: station.label, combination }) };
}

function serviceStresses(erected: Erected): AlongSpan<ServiceStresses> {
  const {
    precast,
    sheet,
    position,
    composite: { Ic, ybc },
    moments,
    effective,
  } = erected;
  const {
    section,
    stations,
    inputs: {
      loads: { rules },
    },
  } = precast;
  const { h, hTotal, n } = section;
  const shrinkage = differentialShrinkage(partOf(sheet, position, 'shrinkage'), erected);
  const warming = partOf(sheet, position, 'gradient');
  const gradient = gradientStresses(warming, erected);
  const warm = (part: keyof NonNullable<typeof gradient>, symbol: string, state: ServiceState): Quantity =>
    warming.step(
      symbol,
      'MPa',
      label.gradient,
    )`${gradient ? rules.serviceTransient(warming, state, { ET: gradient[part] }) : f`0`}`;
  const heat = {
    top: warm('top', 'f_t,T', 'general'),
    soffit: warm('soffit', 'f_b,T', 'general'),
    deck: warm('deck', 'f_d,T', 'general'),
    pull: warm('soffitTension', 'f_bt,T', 'tension'),
  };

  return stations.along([position, 'service'], (s, station) => {
    const { Mnc, Msdl, MI, MIII } = moments(s, station);
    const alone = { P: effective(s, station).Pe, e: precast.profile(s, station).e, M: Mnc };
    const stress = (symbol: string, words: Text): ReturnType<Sheet['step']> => s.step(symbol, 'MPa', words);
    const soffitAlone = concrete.fibreStress(s, 'f_b', fibreLabel.soffit, section, alone);
    const topG = stress(
      'f_t,G',
      label.topG,
    )`${concrete.fibreStress(s, 'f_t', fibreLabel.top, section, alone, h)} - ${Msdl} * (${h} - ${ybc}) / ${Ic}`;
    const soffitG = stress('f_b,G', label.soffitG)`${soffitAlone} + ${Msdl} * ${ybc} / ${Ic}`;
    const topI = stress('f_t,I', label.topI)`${topG} - ${MI} * (${h} - ${ybc}) / ${Ic}`;
    const soffitIII = stress('f_b,III', label.soffitIII)`${soffitG} + ${MIII} * ${ybc} / ${Ic}`;
    const slab = stress('f_d,I', label.slab)`-${n} * (${Msdl} + ${MI}) * (${hTotal} - ${ybc}) / ${Ic}`;
    // Shrinkage takes years to build up, so it counts only where it makes things worse.
    return {
      soffitAlone,
      topG,
      soffitG,
      soffitI: stress('f_b,I', label.soffitI)`${soffitG} + ${MI} * ${ybc} / ${Ic}`,
      top: stress('f_t,GS', label.top)`${topG} + min(0, ${shrinkage.top})`,
      worstTop: stress('f_t,min', label.worstTop)`${topI} + min(0, ${shrinkage.top}) - ${heat.top}`,
      worstSoffit: stress('f_b,max', label.worstSoffit)`${soffitIII} + max(0, ${shrinkage.soffit}) + ${heat.pull}`,
      warmSoffit: stress('f_b,min', label.warmSoffit)`${soffitG} - ${heat.soffit}`,
      slab: stress('f_d,min', label.warmSlab)`${slab} - ${heat.deck}`,
    };
  });
}

function checkStrandFatigue(
  { precast, sheet, composite: { Ic, ybc }, line, moments }: Erected,
  stresses: AlongSpan<ServiceStresses>,
): void {
  const {
    inputs: { loads, strand, concrete: material },
    section,
    stations: { midspan },
  } = precast;
  const provision = aashto.provisions.strandFatigue;
  const isBent = precast.tendons.all.some(({ path }) => path.hasSharpBend);
  sheet.under(provision).check('strand-fatigue', title.fatigue, (s) =>
    s.branch<Outcome>(
      'uncracked',
      label.uncracked,
      f`${stresses(s, midspan).worstSoffit} <= ${concrete.ruptureModulus(s, material.fc)}`,
      {
        yes: (s) => {
          const truck = {
            share: line.share.singleTruck,
            allowance: loads.truckAllowance,
            provision: loads.rules.provisions.truck,
          };
          const M = loads2005.truckEffect(s, 'Delta M', moments(s, midspan).truck, truck);
          return {
            provision,
            demand: s.step(
              'Delta f',
              'MPa',
              label.range,
            )`1.75 * (${strand.Ep} / ${section.Ec}) * ${M} * abs(${ybc} - ${precast.profile(s, midspan).zc}) / ${Ic}`,
            capacity: s.constant('Delta f_TH', 'MPa', label.rangeLimit, isBent ? 70 : 125),
          };
        },
        no: (s) => notChecked(provision, label.cracked, stresses(s, midspan).worstSoffit),
      },
    ),
  );
}

export function checkService(erected: Erected, tendonLimit: Quantity): Service {
  const { precast, sheet: s, position, line, moments, effective } = erected;
  const {
    inputs: {
      concrete: { fc },
      limits,
      loads,
    },
    L,
    stations,
    early,
  } = precast;
  const { rules, deck } = loads;
  const all = stations.with(...precast.stressStations);
  const span = limits.tension.option === 'segmental' ? 'none' : 'usual';

  const crew = s.step('w_PL', 'kN/m', label.crew)`${loads.construction} * ${line.share.slabWidth}`;
  const pour: Stage = {
    id: 'pour',
    name: text('at the deck pour', 'saat pengecoran lantai'),
    stations: all,
    stresses: stations.along([position, 'pour'], (s, station) => {
      const P = s.step(
        'P_d',
        'kN',
        label.Pdeck,
      )`(${precast.transfer(s, station).fpt} - ${early.toDeck}) * ${precast.acting(s, station).Aps}`;
      const { Mnc } = moments(s, station);
      return fibres(s, precast, station, P, [
        Mnc,
        f`${Mnc} + ${uniformMoment(crew, stations.place(s, station).near, L)}`,
      ]);
    }),
    compression: concrete.compressionLimit(s.scope('pour'), fc, 'temporary'),
    tension: tensionLimits(s.scope('pour'), precast, fc, { ends: 'usual', span }, limits.tension),
  };
  const poured = checkStage(s, pour);

  const stresses = serviceStresses(erected);
  const limit = s.scope('service');
  const sustained = concrete.compressionLimit(limit, fc, 'service', 'f_cG,max');
  const compression = concrete.compressionLimit(
    limit.given(limits.compression),
    fc,
    limits.compression.option === '0.60' ? 'temporary' : 'service',
  );
  const inSlab = concrete.compressionLimit(limit, deck.slab.fc, 'service', 'f_cd,max');
  const usual = limits.tension.option === 'corrosive' ? 'low' : 'usual';
  const tension = tensionLimits(
    limit,
    precast,
    fc,
    { ends: usual, span: span === 'none' ? span : usual },
    limits.tension,
  );
  const general = all.map((station) => named(station, rules.serviceName('general')));
  const pulled = all.map((station) => named(station, rules.serviceName('tension')));

  const judged = [
    s.governing('permanent-compression', title.permanent, all, (s, station) => {
      const { top, soffitG } = stresses(s, station);
      return compareCompression(s, [top, soffitG], sustained);
    }),
    s.governing('service-compression', title.compression, general, (s, { station }) => {
      const { worstTop, warmSoffit } = stresses(s, station);
      return compareCompression(s, [worstTop, warmSoffit], compression);
    }),
    s.governing('service-tension', title.tension, pulled, (s, { station }) => {
      const { worstSoffit, topG } = stresses(s, station);
      return compareTension(s, [worstSoffit, topG], tension(s, station));
    }),
    s.governing('slab-compression', title.slab, general, (s, { station }) =>
      compareCompression(s, [stresses(s, station).slab], inSlab),
    ),
  ];
  s.governing('tendon-stress', title.tendon, stations.regular, (s, station) => ({
    provision: aashto.provisions.tendonStress,
    demand: s.step('f_p', 'MPa', title.tendon)`max(0, ${effective(s, station).fpe})`,
    capacity: tendonLimit,
  }));
  checkStrandFatigue(erected, stresses);
  return { pour, stresses, compression, tension, worst: worstRatio([...poured, ...judged.flat()]) };
}

export function worstRatio(cases: readonly { readonly ratio: number | null }[]): number {
  return Math.max(...cases.map(({ ratio }) => ratio ?? Infinity));
}
