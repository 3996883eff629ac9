import { free, rising, steps, unranked, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

const SIDES = rising(steps(200, 2500, 50));

export const sizing: Sizing = {
  variables: () => [
    free('device.pin', rising(steps(50, 400, 10))),
    free('device.ribs', upTo(9, 2)),
    free('device.ribThickness', rising(steps(20, 250, 10))),
    free('device.ribHeight', rising(steps(100, 1000, 25))),
    free('device.rollers', upTo(8)),
    free('device.diameter', rising(steps(100, 600, 25))),
    free('plate.width', SIDES),
    free('plate.length', SIDES),
    free('plate.thickness', rising(steps(30, 500, 10))),
    free('anchors.count', upTo(64, 4, 4)),
    free('anchors.diameter', rising(20, 22, 24, 27, 30, 36, 42, 48, 56, 64)),
    free('anchors.embedment', unranked(steps(200, 2000, 50))),
  ],
  detailing: /\.rib-thickness$/,
};
