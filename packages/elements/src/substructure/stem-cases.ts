import { cornerProbes, type LoadCase, type Loading } from './loading';

/**
 * For a symmetrical section of these sides, in m: in each ultimate combination, the most bent with the greatest and with
 * the least axial force. Below the balanced point a force helps unless it lies further out than about 0.4 of the side.
 */
export function stemCases(loading: Loading, [x, y]: readonly [number, number]): LoadCase[] {
  const heavy = cornerProbes([x / 6, y / 6]).filter(({ P = 0 }) => P > 0);
  const light = cornerProbes([0.4 * x, 0.4 * y]).filter(({ P = 0 }) => P < 0);
  return [heavy, light].flatMap((probes) => loading.worst(['ultimate'], probes));
}
