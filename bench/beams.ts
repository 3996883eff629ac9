import { analyseBeam } from '@bentang/cli';
import { timed, type Figure } from './measure';

export function beams(): Figure[] {
  const beam = { spans: [30, 40, 30], EI: [1e7, 1e7, 1e7] };
  const envelope = (rear: number | { min: number; max: number }): number[] =>
    timed(100, () => analyseBeam({ beam, vehicle: { axleLoads: [50, 225, 225], spacings: [5, rear] } }));
  return [
    { name: 'Envelope, 30 + 40 + 30 m, both directions', times: envelope(4), target: { of: 'median', under: 10 } },
    { name: 'The same, rear spacing from 4 to 9 m', times: envelope({ min: 4, max: 9 }) },
  ];
}
