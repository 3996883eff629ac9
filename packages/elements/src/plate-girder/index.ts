import { text, type Choice, type Quantity } from '@bentang/sheet';
import { defineKind } from '../kind';
import type { RoadDeck } from '../road-deck';
import type { Superstructure } from '../superstructure';
import { checkComposite } from './checks/composite';
import { checkFlexure } from './checks/flexure';
import { checkProportions } from './checks/proportions';
import { checkDeflection, checkFatigue, checkServiceYield } from './checks/service';
import { checkShear } from './checks/shear';
import { checkStiffeners } from './checks/stiffeners';
import { checkStuds } from './checks/studs';
import { checkSupport } from './checks/support';
import { checkWeld } from './checks/weld';
import { crossSection, elevation } from './drawings';
import { analyseGirder } from './girder';
import { inputs } from './inputs';
import { physicalOf } from './physical';
import { envelopes } from './plots';
import { superstructureOf } from './reactions';
import { sizing } from './sizing';
import { validate } from './validate';

export interface PlateGirder extends Superstructure {
  readonly deck: RoadDeck;
  readonly position: Choice<'interior' | 'exterior'>;
  readonly area: Quantity;
  readonly unitWeight: Quantity;
}

export const plateGirder = defineKind<typeof inputs, PlateGirder>({
  id: 'plate-girder',
  title: text('Steel plate girder', 'Gelagar pelat baja'),
  description: text(
    'One welded I-girder of constant section on a simple span, studded to a concrete deck that is cast unshored.',
    'Satu gelagar I las berpenampang tetap pada bentang sederhana, dengan paku geser ke lantai beton yang dicor tanpa perancah.',
  ),
  inputs,
  notCovered: [
    text(
      'The girders in the other position: interior and exterior each need an element.',
      'Gelagar pada posisi lain: gelagar dalam dan gelagar tepi masing-masing perlu elemen sendiri.',
    ),
    text(
      'Cross-frames, bracing, splices, bearings and the welds of the stiffeners.',
      'Rangka melintang, ikatan angin, sambungan, perletakan, dan las pengaku.',
    ),
    text(
      'Lateral bending from wind, earthquake or overhang brackets. The wind force on the span is given as a value only.',
      'Lentur lateral akibat angin, gempa, atau konsol bekisting. Gaya angin pada bentang hanya diberikan sebagai nilai.',
    ),
    text('A limit on the width over thickness of the tension flange.', 'Batas lebar per tebal sayap tarik.'),
    text(
      'Lifting and erection, shrinkage, temperature and vibration.',
      'Pengangkatan dan pemasangan, susut, temperatur, dan getaran.',
    ),
    text(
      'Longitudinal shear in the slab, and the cover over the studs.',
      'Geser memanjang pada pelat, dan selimut di atas paku geser.',
    ),
  ],
  validate,
  sizing,
  calculate(s, given) {
    const girder = analyseGirder(s, given);
    const { section, midspan, endShear } = girder;
    const steel = checkFlexure(s, girder);
    const composite = checkComposite(s, girder, steel.Kg);
    const phiMn = given.strength.option === 'steel' ? steel.phiMn : composite;
    const failingPanels = checkShear(s, girder, phiMn);
    checkStiffeners(s, girder);
    const Ru = checkSupport(s, girder);
    checkWeld(s, girder);
    checkStuds(s, girder);
    const camber = checkDeflection(s, girder);
    checkServiceYield(s, girder);
    checkFatigue(s, girder);
    checkProportions(s, girder);
    return {
      outputs: {
        ...superstructureOf(s, girder),
        deck: given.loads.deck,
        position: given.position,
        area: section.A,
        unitWeight: given.steel.unitWeight,
      },
      physical: physicalOf(girder),
      highlights: [section.A, section.Ix, midspan.effects.TD, midspan.ultimate, phiMn, endShear.ultimate, Ru, camber],
      drawings: [crossSection(girder), elevation(girder, failingPanels)],
      plots: s.isBrief ? [] : envelopes(s, girder, phiMn),
    };
  },
});
