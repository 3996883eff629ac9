import {
  BRIDGE_PLATES,
  DEPTHS,
  FILLETS,
  FLANGE_WIDTHS,
  FLAT_WIDTHS,
  free,
  reserve,
  rising,
  steps,
  STUD_PITCHES,
  STUDS,
  unranked,
  upTo,
} from '../sizing/stock';
import type { Sizing } from '../sizing/types';

/** A thinner flange distorts as it is welded. */
const FLANGE_PLATES = rising(BRIDGE_PLATES.values.filter((thickness) => Number(thickness) >= 12));

export const sizing: Sizing = {
  variables: () => [
    ...reserve(free('web.depth', DEPTHS)),
    free('web.thickness', BRIDGE_PLATES),
    free('stiffeners.weldStop', unranked(steps(30, 200, 10))),
    ...['topFlange', 'bottomFlange'].flatMap((flange) => [
      free(`${flange}.width`, FLANGE_WIDTHS),
      free(`${flange}.thickness`, FLANGE_PLATES),
    ]),
    free('stiffeners.endPanel', unranked(steps(400, 4000, 100))),
    free('stiffeners.interiorPanels', upTo(60)),
    ...['stiffeners', 'bearingStiffeners'].flatMap((flat) => [
      free(`${flat}.width`, FLAT_WIDTHS),
      free(`${flat}.thickness`, BRIDGE_PLATES),
    ]),
    free('weld.leg', FILLETS),
    free('studs.pitch', STUD_PITCHES),
    ...reserve(
      free('studs.diameter', STUDS),
      free('studs.perRow', upTo(5)),
      free('studs.gauge', unranked(steps(75, 400, 25))),
      // Cross-frames are not in the quantities, so fewer would seem to cost the same.
      free('crossFrames.bays', unranked(steps(1, 20, 1)), { growsOnly: true }),
    ),
  ],
  trials: () => 120,
  // A compact web is checked as plastic and a slender one as elastic; a stocky panel has no tension field.
  mayLapse: /^composite\.|^stiffener\.area$|^studs\.gauge$/,
};
