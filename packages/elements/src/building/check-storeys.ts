import { fill, text, valueIn, type Sheet } from '@bentang/sheet';
import { buildingLoads, buildingSeismic as code } from '@bentang/standards';
import type { Analysis } from './analyse';
import type { Direction } from './earthquake';
import { analysed } from './static-forces';
import { widthOf } from './sway';

const title = {
  height: text('System permitted at this height', 'Sistem diizinkan pada tinggi ini'),
  mass: text('Mass in the modes', 'Partisipasi massa ragam'),
  drift: text('Storey drift', 'Simpangan antar tingkat'),
  stability: text('P-Δ stability', 'Stabilitas P-Δ'),
  torsion: text('Extreme torsional irregularity', 'Ketidakberaturan torsi berlebihan'),
  soft: text('Extreme soft storey', 'Tingkat lunak berlebihan'),
  method: text('Static method permitted', 'Metode statik diizinkan'),
  factors: text('Stated factors within those of the system', 'Faktor yang ditetapkan dalam batas sistem'),
};

const label = {
  storey: text('Storey {storey}', 'Tingkat {storey}'),
  stiffness: text(
    'Least stiffness of a storey over that of those above it',
    'Rasio kekakuan terkecil tingkat terhadap tingkat di atasnya',
  ),
  mass: text('Greatest weight of a level over that of the next', 'Rasio berat terbesar antara lantai berdekatan'),
  setback: text('Greatest width of a level over that of the next', 'Rasio lebar terbesar antara lantai berdekatan'),
  excess: text(
    'How far the stated factors are on the unsafe side',
    'Seberapa jauh faktor yang ditetapkan berada di sisi tidak aman',
  ),
  one: text('The system’s own factors', 'Faktor sistem itu sendiri'),
};

/** The greatest ratio of neighbours, either way up. */
const unevenness = (values: readonly number[]): number =>
  Math.max(
    1,
    ...values.slice(1).map((value, i) => Math.max(value / (values[i] ?? value), (values[i] ?? value) / value)),
  );

/** The limit on the mean of the next three storeys is a tenth higher than that on the next one, so it is scaled to match. */
function softness({ storeys }: Direction, limit: number): number {
  const ratios = storeys.slice(0, -1).map(({ stiffness }, i) => {
    const above = storeys.slice(i + 1, i + 4).map((each) => each.stiffness);
    const mean = above.reduce((total, each) => total + each) / above.length;
    return Math.min(stiffness / (above[0] ?? stiffness), ((stiffness / mean) * limit) / (limit + 0.1));
  });
  return Math.max(1e-6, Math.min(1, ...ratios));
}

export function driftLimit(
  s: Sheet,
  { given, earthquake }: Analysis,
  { system }: Direction,
  h: Direction['storeys'][number]['h'],
): ReturnType<typeof code.allowableDrift> {
  const { risk, category } = given.site;
  const isTighter = system.row.action === 'frames' && code.reaches(category, 'D');
  return code.allowableDrift(
    s.given(system.choice, ...category.because),
    risk,
    h,
    isTighter ? earthquake.rho : undefined,
  );
}

export function checkStoreys(analysis: Analysis): void {
  const { given, earthquake, weights } = analysis;
  const { category, spectrum } = given.site;
  const { hn, torsionRatio } = earthquake;
  for (const axis of buildingLoads.AXES) {
    const direction = earthquake[axis];
    const { s, system, modal, storeys } = direction;
    const cases = storeys.map((storey, i) => ({ storey, label: fill(label.storey, { storey: i + 1 }) }));
    s.check('height', title.height, (s) => code.heightLimit(s, system.choice, category, hn));
    if (given.earthquake[axis].from === 'stated') {
      s.check('factors', title.factors, (s) => {
        const { R, Omega, Cd } = code.systemFactors(s, system.choice);
        return {
          provision: code.provisions.system,
          demand: s.step(
            'r',
            '-',
            label.excess,
          )`max(${system.R} / ${R}, ${Omega} / ${system.Omega} * ${system.R} / ${R}, ${Cd} / ${system.Cd} * ${system.R} / ${R})`,
          capacity: s.constant('r_max', '-', label.one, 1),
        };
      });
    }
    if (modal) s.check('mass', title.mass, (s) => code.massParticipation(s, modal.mass));
    else
      s.check('method', title.method, (s) => {
        const levels = weights.levels.map(({ w }) => valueIn(w));
        // A roof that is lighter than the floor below it does not count.
        const counted = (levels.at(-1) ?? 0) < (levels.at(-2) ?? 0) ? levels.slice(0, -1) : levels;
        return code.staticMethodLimit(s, category, {
          ...{ torsion: torsionRatio, hn, T: direction.Tmodal, Ts: spectrum.Ts },
          stiffness: analysed(s, 'r_k', '-', label.stiffness, softness(direction, 0.7)),
          mass: analysed(s, 'r_m', '-', label.mass, unevenness(counted)),
          setback: analysed(
            s,
            'r_b',
            '-',
            label.setback,
            unevenness(weights.levels.map((mass) => widthOf(mass, axis === 'x' ? 'y' : 'x'))),
          ),
        });
      });
    s.governing('drift', title.drift, cases, (s, { storey }) => ({
      provision: code.provisions.drift,
      demand: storey.drift,
      capacity: driftLimit(s, analysis, direction, storey.h),
    }));
    s.governing('stability', title.stability, cases, (s, { storey }) =>
      code.stabilityLimit(s, storey.theta, system.Cd),
    );
    s.check('torsion', title.torsion, (s) => code.extremeTorsion(s, category, direction.torsionRatio));
    s.check('soft-storey', title.soft, (s) =>
      code.extremeSoftStorey(s, category, analysed(s, 'r_k', '-', label.stiffness, softness(direction, 0.6))),
    );
  }
}
