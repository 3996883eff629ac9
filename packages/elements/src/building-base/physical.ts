import { text } from '@bentang/sheet';
import { sameName } from '../building/grid';
import { idOf } from '../building/physical';
import type { Physical } from '../physical';
import { m, vector } from '../physical/solids';
import type { BaseInputs } from './inputs';

const ONE = text(
  'It is counted once, under the member that it names.',
  'Dihitung satu kali, di bawah batang yang disebutnya.',
);

/** It gives only the place. Its cap or footing knows the concrete. */
export function physicalOf({ source, cap }: BaseInputs): Physical {
  if (source.from === 'typed') return { parts: [] };
  const { analysis } = source.building;
  const foot = [...analysis.layout.columns, ...analysis.layout.walls].find(
    ({ level, stem, name }) => level.storey === 1 && (sameName(stem, source.member) || sameName(name, source.member)),
  )?.from;
  return {
    stands: { on: 'element', element: idOf(analysis), at: vector(foot?.x ?? 0, foot?.y ?? 0, -m(cap.thickness)) },
    notes: [ONE],
    parts: [],
  };
}
