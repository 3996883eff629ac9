import { SECTION_FORCES, type Action } from '@bentang/analysis';
import { fill, text, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { farthestNode, type Analysed } from './analyse';
import { placeAt, placeOn, sourceOf } from './outputs';
import { forceNames, reactionNames, rounded, traced, type Described } from './quantities';

const words = {
  extremes: text('Extremes', 'Nilai ekstrem'),
  totals: text('Sum of the reactions', 'Jumlah reaksi'),
  buckling: text('Buckling', 'Tekuk'),
  modes: text('Natural modes', 'Ragam getar'),
  spectrum: text('Response spectrum', 'Spektrum respons'),
  max: text('{label}: highest, in {member} under {loading}', '{label}: tertinggi, pada {member} akibat {loading}'),
  min: text('{label}: lowest, in {member} under {loading}', '{label}: terendah, pada {member} akibat {loading}'),
  moved: text(
    'Largest movement of a node: {node} under {loading}',
    'Perpindahan titik terbesar: {node} akibat {loading}',
  ),
  total: text('{label}, under {loading}', '{label}, akibat {loading}'),
  allSupports: text('all supports', 'semua tumpuan'),
  factor: text('Lowest buckling factor of {loading}', 'Faktor tekuk terendah untuk {loading}'),
  byBuckling: text('Linear flexural buckling of the whole frame.', 'Tekuk lentur linear seluruh rangka.'),
  period: text('Period of mode {mode}', 'Periode ragam {mode}'),
  mass: text('Mass along {axis} that the modes account for', 'Massa arah {axis} yang tercakup oleh ragam'),
  byModes: text('Natural modes of the unloaded frame.', 'Ragam getar rangka tanpa beban.'),
  shear: text('Base shear along {axis}', 'Geser dasar arah {axis}'),
  bySpectrum: text('The modes under the spectrum, joined by CQC.', 'Ragam akibat spektrum, digabungkan dengan CQC.'),
};

const plain = (symbol: string, unit: string, label: Text, scale = 1): Described => ({ symbol, unit, label, scale });

function extremes(sheet: Sheet, { frame, design, envelopes }: Analysed): Quantity[] {
  if (design.length === 0) return [];
  const s = sheet.section('extremes', words.extremes);
  const forces = SECTION_FORCES.flatMap((force) =>
    (['max', 'min'] as const).flatMap((bound) => {
      const { symbol, unit, label } = forceNames[force];
      const size = (value: number): number => (bound === 'max' ? 1 : -1) * rounded(value, unit);
      const all = [...envelopes].map(([member, envelope]) => ({ member, ...envelope[force][bound] }));
      const { member, value, at, solution } = all.reduce((a, b) => (size(b.value) > size(a.value) ? b : a));
      const solved = design[solution];
      if (!solved) return [];
      const described = plain(
        `${symbol}${symbol.includes('_') ? ',' : '_'}${bound}`,
        unit,
        fill(words[bound], { label, member, loading: solved.name }),
      );
      const quantity = traced(s, described, value, sourceOf(solved, placeOn(member, at), []));
      return size(value) > 0 ? [quantity] : [];
    }),
  );
  const moved = design.map((solved) => ({ solved, ...farthestNode(frame.model, solved.solution) }));
  const { solved, node, distance } = moved.reduce((a, b) => (b.distance > a.distance * (1 + 1e-9) ? b : a));
  const label = fill(words.moved, { node, loading: solved.name });
  return [...forces, traced(s, plain('u_max', 'mm', label, 1000), distance, sourceOf(solved, placeAt(node), []))];
}

/** What a checker compares first with the loads that were meant. */
function totals(sheet: Sheet, { cases, supported }: Analysed): void {
  cases.forEach((solved, i) => {
    const s = sheet.section('totals', words.totals).scope(`case${i + 1}`);
    for (const action of ['fx', 'fy', 'fz'] satisfies Action[]) {
      const total = supported.reduce((sum, node) => sum + solved.solution.reaction(node)[action], 0);
      const label = fill(words.total, { label: reactionNames[action].label, loading: solved.name });
      traced(s, { ...reactionNames[action], label }, total, sourceOf(solved, words.allSupports, []));
    }
  });
}

function buckling(sheet: Sheet, { design }: Analysed): Quantity[] {
  const factors = design.flatMap(({ name, buckling: [mode] = [] }, i) => {
    if (!mode) return [];
    const s = sheet.section('buckling', words.buckling).scope(`loading${i + 1}`);
    const source = { method: 'frame.buckling', description: words.byBuckling, inputs: [] };
    return [traced(s, plain('lambda_cr', '-', fill(words.factor, { loading: name })), mode.factor, source)];
  });
  return factors.sort((a, b) => a.base - b.base).slice(0, 1);
}

function vibration(sheet: Sheet, { vibration: found, spectra }: Analysed): Quantity[] {
  if (!found) return [];
  const s = sheet.section('modes', words.modes);
  const source = { method: 'frame.modes', description: words.byModes, inputs: [] };
  const periods = found.modes.map(({ period }, i) =>
    traced(s, plain(`T_${i + 1}`, 's', fill(words.period, { mode: i + 1 })), period, source),
  );
  const shares = (['x', 'y', 'z'] as const).map((axis) => {
    const share = found.modes.reduce((sum, { massRatio }) => sum + massRatio[axis], 0);
    return traced(s, plain(`m_${axis}`, '%', fill(words.mass, { axis: axis.toUpperCase() }), 100), share, source);
  });
  const shears = Object.entries(spectra ?? {}).map(([axis, { baseShear }]) =>
    traced(
      sheet.section('spectrum', words.spectrum),
      plain(`V_b,${axis}`, 'kN', fill(words.shear, { axis: axis.toUpperCase() })),
      baseShear,
      {
        method: 'frame.spectrum',
        description: words.bySpectrum,
        inputs: [],
      },
    ),
  );
  return [...periods.slice(0, 1), ...shares.slice(0, 2), ...shears];
}

/** Writes the few values that sum the analysis up, and returns those to highlight. */
export function summarise(s: Sheet, analysed: Analysed): Quantity[] {
  const highlights = [...extremes(s, analysed), ...buckling(s, analysed), ...vibration(s, analysed)];
  totals(s, analysed);
  return highlights;
}
