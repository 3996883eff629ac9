import { text, type Quantity } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import { designBasis, type DesignBasis } from '../design-basis';
import { count, group, link, number } from '../fields';
import { defineKind } from '../kind';
import { roadDeck, type RoadDeck } from '../road-deck';
import { truckOnSpan } from './drawing';
import { exteriorShare, interiorShare, type GirderShare } from './shares';

export type { GirderShare };

const inputs = {
  basis: link(designBasis, text('Design basis', 'Dasar perencanaan')),
  deck: link(roadDeck, text('Deck', 'Lantai')),
  wind: group(text('Wind', 'Angin'), {
    speed: number('V_w', 'm/s', text('Design wind speed', 'Kecepatan angin rencana'), {
      min: 0,
      max: 80,
      initial: 30,
      help: text(
        'Ultimate: 35 m/s within 5 km of the coast, otherwise 30 m/s.',
        'Ultimit: 35 m/s dalam jarak 5 km dari pantai, selain itu 30 m/s.',
      ),
    }),
    vehicleHeight: number('h_v', 'm', text('Vehicle height', 'Tinggi kendaraan'), { min: 1, max: 5, initial: 2 }),
    wheelTrack: number('b_v', 'm', text('Wheel track', 'Jarak roda'), { min: 1, max: 3, initial: 1.75 }),
  }),
  earthquake: group(text('Earthquake', 'Gempa'), {
    kv: number('k_v', '-', text('Vertical coefficient', 'Koefisien vertikal'), {
      min: 0,
      max: 1.5,
      initial: 0.1,
      help: text(
        'The fraction of the permanent load that is added downward.',
        'Bagian beban tetap yang ditambahkan ke arah bawah.',
      ),
    }),
  }),
  construction: group(text('Deck pour', 'Pengecoran lantai'), {
    load: number('q_PL', 'kPa', text('Formwork and crew', 'Bekisting dan pekerja'), {
      min: 0,
      max: 20,
      initial: 1.5,
      help: text('Acts with the wet slab on the bare steel.', 'Bekerja bersama beton basah pada baja saja.'),
    }),
  }),
  fatigue: group(text('Fatigue', 'Fatik'), {
    cycles: count('N', text('Truck passages', 'Jumlah lintasan truk'), {
      min: 1e4,
      max: 1e10,
      initial: 2e6,
      help: text('Stress cycles over the design life.', 'Siklus tegangan selama umur rencana.'),
    }),
  }),
};

export interface RoadLoads extends Readonly<Record<'interior' | 'exterior', GirderShare>> {
  readonly basis: DesignBasis;
  readonly deck: RoadDeck;
  readonly combination: loads2005.Combination;
  readonly q: Quantity;
  readonly p: Quantity;
  readonly laneAllowance: Quantity;
  readonly truckAllowance: Quantity;
  readonly Vw: Quantity;
  readonly wEW: Quantity;
  readonly kv: Quantity;
  readonly construction: Quantity;
  readonly cycles: Quantity;
}

export const roadLoads = defineKind<typeof inputs, RoadLoads>({
  id: 'road-loads',
  title: text('Road loads', 'Beban jalan'),
  description: text(
    'Permanent, traffic, wind and earthquake loads on a deck, and the share that an interior and an exterior girder take.',
    'Beban tetap, lalu lintas, angin, dan gempa pada lantai, serta bagian yang dipikul gelagar dalam dan gelagar tepi.',
  ),
  inputs,
  notCovered: [
    text('SNI 1725:2016, which has replaced RSNI T-02-2005.', 'SNI 1725:2016, yang telah menggantikan RSNI T-02-2005.'),
    text(
      'Temperature, shrinkage, horizontal earthquake, collision and centrifugal force.',
      'Temperatur, susut, gempa horizontal, tumbukan, dan gaya sentrifugal.',
    ),
    text(
      'An interior girder under a footway or barrier, and a vehicle that mounts the footway.',
      'Gelagar dalam di bawah trotoar atau penghalang, dan kendaraan yang naik ke trotoar.',
    ),
  ],
  calculate(sheet, { basis, deck, wind, earthquake, construction, fatigue }) {
    const s = sheet.section('traffic', text('Traffic and wind', 'Lalu lintas dan angin'));
    const lanes = loads2005.designLanes(s, deck.carriageway);
    const traffic = {
      q: loads2005.laneIntensity(s, deck.span),
      p: loads2005.knifeEdge(s),
      laneAllowance: loads2005.laneAllowance(s, deck.span),
      truckAllowance: loads2005.truckAllowance(s),
      wEW: loads2005.windOnVehicles(s, { Vw: wind.speed, height: wind.vehicleHeight, track: wind.wheelTrack }),
      combination: { slab: deck.slab.construction.option, life: loads2005.designLifeFactor(s, basis.life) },
    };
    const interior = interiorShare(sheet.section('interior', text('Interior girder', 'Gelagar dalam')), deck, lanes);
    const exterior = exteriorShare(
      sheet.section('exterior', text('Exterior girder', 'Gelagar tepi')),
      deck,
      lanes,
      interior,
    );
    return {
      outputs: {
        basis,
        deck,
        ...traffic,
        interior,
        exterior,
        Vw: wind.speed,
        kv: earthquake.kv,
        construction: construction.load,
        cycles: fatigue.cycles,
      },
      highlights: [lanes, traffic.q, traffic.p, traffic.laneAllowance, traffic.wEW],
      drawings: [truckOnSpan(deck.span)],
    };
  },
});
