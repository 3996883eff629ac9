import type { Point } from '@bentang/analysis';
import { fill, text, valueIn, type Quantity, type Text } from '@bentang/sheet';
import type { Plot, Series } from '../figures';
import type { Deflections } from './checks/deflection';
import type { Flexure } from './checks/flexure';
import type { Service } from './checks/service';
import type { Shear } from './checks/shear';
import type { Stage } from './checks/stage';
import { camberIntegral, passes } from './courses';
import type { Erected } from './erected';
import type { Precast } from './precast';
import type { Station } from './stations';

const label = {
  of: text('{title}: {position}'),
  zone: text('Tendons in their zone', 'Tendon dalam daerah aman'),
  resultant: text('Resultant', 'Resultan'),
  upper: text('Highest allowed', 'Batas atas'),
  lower: text('Lowest allowed', 'Batas bawah'),
  losses: text('Losses of prestress', 'Kehilangan prategang'),
  friction: text('Friction', 'Gesekan'),
  set: text('and anchor set', 'dan slip angkur'),
  elastic: text('and shortening', 'dan perpendekan'),
  all: text('All losses', 'Seluruhnya'),
  stress: text('Stress {stage}, tension up', 'Tegangan {stage}, tarik ke atas'),
  service: text('in service', 'kondisi layan'),
  top: text('Top', 'Serat atas'),
  soffit: text('Soffit', 'Serat bawah'),
  most: text('max', 'maks'),
  least: text('min'),
  topEmpty: text('Top, no traffic', 'Atas, tanpa lalin'),
  soffitEmpty: text('Soffit, no traffic', 'Bawah, tanpa lalin'),
  tension: text('Tension limit', 'Batas tarik'),
  compression: text('Compression limit', 'Batas tekan'),
  camber: text('Camber, upward', 'Lawan lendut, ke atas'),
  transfer: text('At transfer', 'Saat transfer'),
  erection: text('At erection', 'Saat dipasang'),
  poured: text('After the pour', 'Setelah dicor'),
  final: text('Final', 'Akhir'),
  moment: text('Moment', 'Momen'),
  shear: text('Shear, magnitude', 'Geser, nilai mutlak'),
  factored: text('Factored', 'Terfaktor'),
  resistance: text('Resistance', 'Tahanan'),
  lane: text('D, unfactored', 'D, nominal'),
  truck: text('T, unfactored', 'T, nominal'),
  concrete: text('Vc, nominal', 'Vc, nominal'),
};

/** One position, checked. */
export interface Checked {
  readonly erected: Erected;
  readonly service: Service;
  readonly flexure: Flexure;
  readonly shear: Shear;
  readonly deflections: Deflections;
}

const series = (
  words: Text,
  role: Series['role'],
  stations: readonly Station[],
  value: (station: Station) => number,
): Series => ({
  label: words,
  role,
  points: stations.map((station): Point => [station.x / 1000, value(station)]),
});

const plot = (id: string, title: Text, yUnit: string, all: readonly Series[], erected?: Erected): Plot => ({
  id,
  title: erected
    ? fill(label.of, { title, position: text(erected.title.en.toLowerCase(), erected.title.id.toLowerCase()) })
    : title,
  xUnit: 'm',
  yUnit,
  series: all,
});

const bases = (quantities: readonly Quantity[]): number[] => quantities.map(({ base }) => base);

/** Where a stage has two moments, each fibre is drawn under both. */
function stagePlot(
  { stations: { untraced: s } }: Precast,
  { id, name, stations, stresses, compression, tension }: Stage,
  erected?: Erected,
): Plot {
  const fibre = (part: 'top' | 'soffit'): Series[] => {
    const values = (station: Station): number[] => bases(stresses(s, station)[part]);
    const hasRange = stations.some((station) => new Set(values(station)).size > 1);
    const bound = (word: Text, pick: (...all: number[]) => number): Series =>
      series(
        hasRange ? text(`${label[part].en}, ${word.en}`, `${label[part].id}, ${word.id}`) : label[part],
        'demand',
        stations,
        (station) => pick(...values(station)),
      );
    return hasRange ? [bound(label.most, Math.max), bound(label.least, Math.min)] : [bound(label.most, Math.max)];
  };
  const limits = [
    series(label.tension, 'capacity', stations, (station) => tension(s, station).base),
    series(label.compression, 'floor', stations, () => -compression.base),
  ];
  return plot(
    `stress-${id}`,
    fill(label.stress, { stage: name }),
    'MPa',
    [...fibre('soffit'), ...fibre('top'), ...limits],
    erected,
  );
}

function servicePlot({
  erected,
  service: {
    pour: { stations },
    stresses,
    compression,
    tension,
  },
}: Checked): Plot {
  const s = erected.precast.stations.untraced;
  return plot(
    'stress-service',
    fill(label.stress, { stage: label.service }),
    'MPa',
    [
      series(label.soffit, 'demand', stations, (station) => stresses(s, station).worstSoffit.base),
      series(label.top, 'demand', stations, (station) => stresses(s, station).worstTop.base),
      series(label.soffitEmpty, 'demand', stations, (station) => stresses(s, station).warmSoffit.base),
      series(label.topEmpty, 'demand', stations, (station) => stresses(s, station).topG.base),
      series(label.tension, 'capacity', stations, (station) => tension(s, station).base),
      series(label.compression, 'floor', stations, () => -compression.base),
    ],
    erected,
  );
}

/** Stress is linear in the eccentricity, so each limit is met a known distance above or below the resultant. */
function zonePlot({ erected, service }: Checked, transfer: Stage): Plot {
  const { precast } = erected;
  const {
    section: { h, Sb, St },
    stations: { untraced: s },
    tendons,
  } = precast;
  const { stations } = transfer;
  const within = (z: number): number => Math.min(h.base, Math.max(0, z));
  const zc = (station: Station): number => precast.profile(s, station).zc.base;
  const lowest = (station: Station): number => {
    const { top, soffit } = transfer.stresses(s, station);
    const spare = Math.min(
      (transfer.tension(s, station).base - Math.max(...bases(top))) * St.base,
      (transfer.compression.base + Math.min(...bases(soffit))) * Sb.base,
    );
    return within(zc(station) - spare / Math.max(1, precast.transfer(s, station).Pi.base));
  };
  const highest = (station: Station): number => {
    const { worstSoffit, worstTop } = service.stresses(s, station);
    const spare = Math.min(
      (service.tension(s, station).base - worstSoffit.base) * Sb.base,
      (service.compression.base + worstTop.base) * St.base,
    );
    return within(zc(station) + spare / Math.max(1, erected.effective(s, station).Pe.base));
  };
  return plot(
    'zone',
    label.zone,
    'mm',
    [
      series(label.resultant, 'demand', stations, zc),
      series(label.upper, 'capacity', stations, highest),
      series(label.lower, 'floor', stations, lowest),
      ...tendons.all.map(({ label, course }) =>
        series(
          label,
          'part',
          stations.filter(({ x }) => passes(course, x)),
          ({ x }) => course.heightAt(x),
        ),
      ),
    ],
    erected,
  );
}

function lossPlot({ erected }: Checked): Plot {
  const { stations, tendonStations, tendons, seated, transfer } = erected.precast;
  const [s, regular, { fpj }] = [stations.untraced, stations.with(...tendonStations), tendons];
  return plot(
    'losses',
    label.losses,
    'MPa',
    [
      series(label.friction, 'part', regular, (station) => seated(s, station).friction.base),
      series(label.set, 'part', regular, (station) => fpj.base - seated(s, station).stress.base),
      series(label.elastic, 'part', regular, (station) => fpj.base - transfer(s, station).fpt.base),
      series(label.all, 'demand', regular, (station) => fpj.base - erected.effective(s, station).fpe.base),
    ],
    erected,
  );
}

/** The values at midspan, spread along the span in the shape of a uniform load and in that of the tendons. */
function camberPlot({ erected, deflections: { deck, erection, final } }: Checked): Plot {
  const {
    stations: { regular, midspan },
    tendons,
    deflection: { prestress, transfer },
    section,
    transfer: after,
  } = erected.precast;
  const L = tendons.L.base;
  const uniform = (x: number): number => (16 * (x / L) * (1 - 2 * (x / L) ** 2 + (x / L) ** 3)) / 5;
  const curvature = after(erected.precast.stations.untraced, midspan).Pi.base / (section.Eci.base * section.I.base);
  const courses = tendons.all.map(({ course }) => course);
  const girder = { L, h: section.h.base, yb: section.yb.base };
  const lifts = new Map(regular.map(({ x }) => [x, camberIntegral(courses, girder, x) / tendons.strands.base]));
  const fromPrestress = (x: number): number => -curvature * (lifts.get(x) ?? 0);
  const shape = (words: Text, role: Series['role'], atMiddle: number, times: number): Series =>
    series(
      words,
      role,
      regular,
      ({ x }) =>
        Math.round(-1e6 * (times * fromPrestress(x) + (atMiddle - times * prestress.base) * uniform(x))) / 1e6 + 0,
    );
  return plot(
    'camber',
    label.camber,
    'mm',
    [
      shape(label.transfer, 'part', transfer.base, 1),
      shape(label.erection, 'part', erection.base, 1.8),
      shape(label.poured, 'part', erection.base + deck.base, 1.8),
      shape(label.final, 'demand', final.base, 2.2),
    ],
    erected,
  );
}

function momentPlot({ erected, flexure }: Checked): Plot {
  const { stations, tendonStations } = erected.precast;
  const [s, all] = [stations.untraced, stations.with(...tendonStations)];
  const curve = (words: Text, role: Series['role'], pick: (station: Station) => Quantity): Series =>
    series(words, role, all, (station) => valueIn(pick(station), 'kNm'));
  return plot(
    'moment',
    label.moment,
    'kNm',
    [
      curve(label.factored, 'demand', (station) => erected.moments(s, station).ultimate.value),
      curve(label.resistance, 'capacity', (station) => flexure.resistance(s, station).phiMn),
      curve(label.lane, 'part', (station) => erected.moments(s, station).TD),
      curve(label.truck, 'part', (station) => erected.moments(s, station).TT),
    ],
    erected,
  );
}

function shearPlot({ erected, shear: { stations, resistance } }: Checked): Plot {
  const s = erected.precast.stations.untraced;
  const curve = (words: Text, role: Series['role'], pick: (station: Station) => Quantity): Series =>
    series(words, role, stations, (station) => valueIn(pick(station), 'kN'));
  return plot(
    'shear',
    label.shear,
    'kN',
    [
      curve(label.factored, 'demand', (station) => erected.shears(s, station).ultimate.value),
      curve(label.resistance, 'capacity', (station) => resistance(s, station).phiVn),
      curve(label.concrete, 'part', (station) => resistance(s, station).Vc),
    ],
    erected,
  );
}

/** Each plot shows the position that it is worse for. */
export function plots(precast: Precast, handling: readonly Stage[], checked: readonly Checked[]): Plot[] {
  const worst = (ratio: (each: Checked) => number): Checked =>
    checked.reduce((found, each) => (ratio(each) >= ratio(found) ? each : found));
  const stressed = worst(({ service }) => service.worst);
  return [
    ...handling.slice(0, 1).map((transfer) => zonePlot(stressed, transfer)),
    lossPlot(stressed),
    ...handling.map((stage) => stagePlot(precast, stage)),
    stagePlot(precast, stressed.service.pour, stressed.erected),
    servicePlot(stressed),
    camberPlot(worst(({ deflections }) => Math.abs(deflections.final.base))),
    momentPlot(worst(({ flexure }) => flexure.worst)),
    shearPlot(worst(({ shear }) => shear.worst)),
  ];
}
