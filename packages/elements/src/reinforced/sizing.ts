import {
  BAR_SPACINGS,
  BARS,
  CONCRETES,
  falling,
  free,
  LINK_BARS,
  reserve,
  rising,
  steps,
  unranked,
  upTo,
} from '../sizing/stock';
import type { Freedom } from '../sizing/types';

/** Shear steel that a stronger section no longer needs, and the rules that go with it. */
export const UNNEEDED_STIRRUPS = /\.(least-stirrups|stirrup-spacing|least-ties|tie-spacing)$/;

const LINK_SPACINGS = falling(steps(50, 300, 25), steps(350, 600, 50));

export const SECTION_SIZES = rising(steps(150, 1000, 50), steps(1100, 4000, 100));

export const freeMeshes = (...paths: string[]): Freedom[] =>
  paths.flatMap((at) => [free(`${at}.diameter`, BARS), free(`${at}.spacing`, BAR_SPACINGS)]);

export const freeBundles = (...paths: string[]): Freedom[] =>
  paths.flatMap((at) => [
    free(`${at}.count`, rising(steps(2, 20, 1), steps(22, 80, 2))),
    free(`${at}.diameter`, BARS),
    free(`${at}.layers`, unranked(1, 2, 3, 4)),
  ]);

const freeHoops = (at: string): Freedom[] => [free(`${at}.diameter`, LINK_BARS), free(`${at}.spacing`, LINK_SPACINGS)];

export const freeStirrups = (at: string): Freedom[] => [...freeHoops(at), free(`${at}.legs`, upTo(12, 2))];

const freeLinks = (at: string): Freedom[] => [...freeHoops(at), free(`${at}.across`, falling(steps(100, 600, 50)))];

export const freeColumnBars = (at: string): Freedom[] => [
  free(`${at}.bars.count`, rising(steps(4, 40, 2), steps(44, 100, 4), steps(110, 400, 10))),
  free(`${at}.bars.diameter`, BARS),
  free(`${at}.bars.layers`, unranked(1, 2, 3)),
  ...freeHoops(`${at}.ties`),
  free(`${at}.ties.legsX`, upTo(40, 2)),
  free(`${at}.ties.legsY`, upTo(40, 2)),
  ...freeHoops(`${at}.hoops`),
];

export const freeColumnSizes = (at: string): Freedom[] =>
  ['depth', 'width', 'diameter'].map((size) => free(`${at}.${size}`, SECTION_SIZES));

export const freeWallBars = (...paths: string[]): Freedom[] =>
  paths.flatMap((at) => [...freeMeshes(`${at}.upright`, `${at}.level`), ...freeLinks(`${at}.links`)]);

/** `at` is empty, or ends in a point. */
export const freeSlabBars = (at = ''): Freedom[] => [
  ...freeMeshes(...['bottomX', 'bottomY', 'topX', 'topY'].map((mesh) => at + mesh)),
  ...freeLinks(`${at}links`),
];

export const strongerConcrete = reserve(free('materials.fc', CONCRETES, { growsOnly: true }));
