import { text, type Choice, type Sheet, type Text } from '@bentang/sheet';
import type { steelBridge } from '@bentang/standards';
import type { Seated } from '../bearings/seat';
import type { Earthquake } from '../earthquake';
import type { Calculated } from '../kind';
import type { Supported } from '../substructure/bearing-line';
import type { Carried } from './carried';
import { checkStuds, checkWelds } from './checks/connections';
import { checkFatigue } from './checks/fatigue';
import { checkHogging } from './checks/hogging';
import { checkPour } from './checks/pour';
import { checkProportions } from './checks/proportions';
import { checkSagging } from './checks/sagging';
import { checkService } from './checks/service';
import { checkShear } from './checks/shear';
import { checkStiffeners } from './checks/stiffeners';
import { checkSupports } from './checks/supports';
import { elevation } from './drawings';
import { worst } from './effects';
import { forcesAlong, type Analysed } from './forces';
import { analyseGirder } from './girder';
import { physicalOf } from './physical';
import { plotsOf } from './plots';
import type { GirderSpec } from './spec';
import { bearingLineOf, seatOf, supportName } from './supports';
import { viewOf } from './view';

export interface ContinuousGirder extends Supported, Seated {
  /** For its splices and its deck. They write on their own sheets, through `writingOn`. */
  readonly girder: Analysed;
}

export const notCoveredByEither: readonly Text[] = [
  text(
    'Bolted splices and bearings: each has an element of its own. The girder gives the uplift on a bearing as a value.',
    'Sambungan baut dan perletakan: masing-masing memiliki elemen sendiri. Gelagar memberikan gaya angkat perletakan sebagai nilai.',
  ),
  text(
    'Curved or skewed girders. Launching, cantilever erection and temporary props: the steel is continuous before it carries any load.',
    'Gelagar lengkung atau miring. Peluncuran, pemasangan kantilever, dan penyangga sementara: baja sudah menerus sebelum dibebani.',
  ),
  text(
    'The members of the cross-frames, the force where a haunch kinks the flange, and the welds of intermediate stiffeners.',
    'Batang rangka melintang, gaya pada patahan sayap di pertebalan, dan las pengaku antara.',
  ),
  text(
    'Fatigue under mixed traffic, which needs its cycles counted, and at the ends of longitudinal stiffeners.',
    'Fatik akibat lalu lintas campuran, yang perlu penghitungan siklus, dan pada ujung pengaku memanjang.',
  ),
];

interface Surroundings {
  readonly earthquake?: Earthquake;
  /** Of a road. */
  readonly deflection?: Choice<steelBridge.DeflectionClass>;
}

export function designGirder(
  s: Sheet,
  spec: GirderSpec,
  carried: Carried,
  { earthquake, deflection }: Surroundings,
): Calculated<ContinuousGirder> {
  const analysed = analyseGirder(s, spec, carried, earthquake);
  const girder = { ...analysed, forces: forcesAlong(analysed) };
  const view = viewOf(s, girder);
  const envelopes = {
    sagging: checkSagging(s, girder),
    hogging: checkHogging(s, girder),
    shear: checkShear(s, girder),
  };
  checkPour(s, girder);
  checkStiffeners(s, girder);
  const seats = girder.layout.supports.map((_, index) =>
    seatOf(s.section(`support-${index + 1}`, supportName(index)), girder, index),
  );
  const reactions = checkSupports(s, girder, seats);
  checkStuds(s, girder);
  checkWelds(s, girder);
  const camber = checkService(s, girder, deflection);
  checkFatigue(s, girder);
  checkProportions(s, girder);

  const { sagging, hogging, shear } = envelopes;
  const failing = [sagging.top, sagging.bottom, hogging.top, hogging.bottom, shear].flat().filter(({ fails }) => fails);
  const [down, up] = [worst(reactions, ({ down }) => down.base).down, worst(reactions, ({ up }) => up.base).up];
  return {
    outputs: {
      girder,
      seats,
      supports: seats.length,
      bearingLine: (s, index) => bearingLineOf(s, girder, index, 'bridge'),
    },
    physical: physicalOf(girder),
    highlights: [...view.highlights, girder.steelWeight, girder.frequency, camber, down, ...(up.base > 0 ? [up] : [])],
    drawings: [
      view.section,
      elevation(
        girder,
        failing.map(({ station }) => station),
      ),
      view.influence,
    ],
    plots: plotsOf(girder, envelopes),
  };
}
