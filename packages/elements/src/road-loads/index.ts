import { text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2005, loads2016, type LoadRules } from '@bentang/standards';
import type { DesignBasis } from '../design-basis';
import { defineKind } from '../kind';
import type { RoadDeck } from '../road-deck';
import { truckOnSpan } from './drawing';
import { inputs, type LoadInputs } from './inputs';
import { exteriorShare, interiorShare, type GirderShare, type Position } from './shares';

export { carriedLoads, pedestrianLoad, slabWeight, surfacingPressure } from './shares';
export type { Carried, GirderShare, Position, TrafficShare } from './shares';

const label = {
  wheel: text('Heavy wheel of truck T, with its dynamic allowance', 'Roda berat truk T, dengan faktor beban dinamis'),
};

/** The shares are by the lever rule. */
export interface RoadLoads extends Readonly<Record<Position, GirderShare>> {
  readonly basis: DesignBasis;
  readonly deck: RoadDeck;
  readonly rules: LoadRules;
  readonly lanes: Quantity;
  readonly q: Quantity;
  readonly p: Quantity;
  readonly laneAllowance: Quantity;
  readonly truckAllowance: Quantity;
  readonly wheel: Quantity;
  /** The width of lane load D on the whole deck. */
  readonly loadedWidth: Quantity;
  /** On one whole span. */
  readonly braking: Quantity;
  readonly couples: Choice<'included' | 'omitted'>;
  /** Wind on vehicles: across the deck, and down on one girder unless the couples are left out. */
  readonly vehicleWind: Quantity;
  readonly wEW?: Quantity;
  readonly temperature: loads2016.TemperatureRange;
  /** RSNI T-02-2005 has none of these. */
  readonly wind?: loads2016.Wind;
  readonly uplift?: Quantity;
  readonly gradient?: loads2016.Gradient;
  readonly traffic?: LoadInputs['traffic'];
  /** Under RSNI T-02-2005 only. */
  readonly settings2005?: loads2005.Settings;
  readonly construction: Quantity;
  readonly cycles: Quantity;
}

function editionOf(
  s: Sheet,
  { basis, deck, traffic, site, altitude, soffitGradient, wind, earthquake }: LoadInputs,
): Pick<RoadLoads, 'rules' | 'wind' | 'uplift' | 'gradient' | 'traffic' | 'settings2005'> {
  if (basis.loads.option === '2005') {
    const life = loads2005.designLifeFactor(s, basis.life);
    const settings2005 = {
      life,
      Vw: wind.speed,
      height: wind.vehicleHeight,
      track: wind.wheelTrack,
      kv: earthquake.kv,
    };
    return { rules: loads2005.rules(settings2005), settings2005 };
  }
  const design = loads2016.designWind(s, {
    V10: site.speed,
    VB: site.baseSpeed,
    Z: site.height,
    terrain: site.terrain,
  });
  return {
    rules: loads2016.rules(basis.combinations, traffic, design),
    wind: design,
    uplift: loads2016.windUplift(s, deck.width),
    gradient: loads2016.temperatureGradient(s, altitude, soffitGradient.base > 0 ? soffitGradient : undefined),
    traffic,
  };
}

export const roadLoads = defineKind<typeof inputs, RoadLoads>({
  id: 'road-loads',
  title: text('Road loads', 'Beban jalan'),
  description: text(
    'Permanent, traffic, wind and temperature loads on a deck, to the edition that the design basis names.',
    'Beban tetap, lalu lintas, angin, dan temperatur pada lantai, menurut edisi pada dasar perencanaan.',
  ),
  inputs,
  notCovered: [
    text(
      'Centrifugal force, since the deck is straight; special vehicles; settlement and collision.',
      'Gaya sentrifugal, karena lantai lurus; kendaraan khusus; penurunan dan tumbukan.',
    ),
    text(
      'An interior girder under a footway or barrier, unless a grillage shares the loads, and a vehicle that mounts the footway.',
      'Gelagar dalam di bawah trotoar atau penghalang, kecuali beban dibagi dengan model grid, dan kendaraan yang naik ke trotoar.',
    ),
  ],
  calculate(sheet, given) {
    const { basis, deck, couples } = given;
    const { span: L, carriageway } = deck;
    const site = sheet.section('site', text('Site', 'Lokasi'));
    const edition = editionOf(site, given);
    const { rules } = edition;
    const temperature = loads2016.temperatureRange(site, given.altitude, 'concrete', rules.provisions.temperature);

    const s = sheet.section('traffic', text('Traffic and wind', 'Lalu lintas dan angin'));
    const lanes = rules.designLanes(s, carriageway);
    const q = rules.laneIntensity(s, L);
    const p = rules.knifeEdge(s);
    const laneAllowance = rules.laneAllowance(s, L);
    const truckAllowance = rules.truckAllowance(s);
    const wheel = s.under(rules.provisions.truck).step('P_T', 'kN', label.wheel)`(1 + ${truckAllowance}) * 112.5[kN]`;
    const loadedWidth = rules.loadedWidth(s, { L, carriageway, lanes, p });
    const braking = rules.braking(s, { L, carriageway, lanes, p });
    const { horizontal, vertical } = rules.windOnVehicles(s);

    const interior = interiorShare(
      sheet.section('interior', text('Interior girder, lever rule', 'Gelagar dalam, aturan tuas')),
      rules,
      deck,
      lanes,
    );
    const exterior = exteriorShare(
      sheet.section('exterior', text('Exterior girder, lever rule', 'Gelagar tepi, aturan tuas')),
      rules,
      deck,
      lanes,
      interior,
    );
    return {
      outputs: {
        basis,
        deck,
        ...edition,
        lanes,
        q,
        p,
        laneAllowance,
        truckAllowance,
        wheel,
        loadedWidth,
        braking,
        couples,
        temperature,
        interior,
        exterior,
        vehicleWind: horizontal,
        wEW: couples.option === 'included' ? vertical : undefined,
        construction: given.construction.load,
        cycles: given.fatigue.cycles,
      },
      highlights: [lanes, q, p, laneAllowance, braking, vertical],
      drawings: [truckOnSpan(L)],
    };
  },
});
