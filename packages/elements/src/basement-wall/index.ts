import { f, notChecked, text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { embeddedWalls as rules, loads2016 } from '@bentang/standards';
import type { Building } from '../building';
import { analysed } from '../building/static-forces';
import type { Plot } from '../figures';
import { defineKind } from '../kind';
import { wallDrawing } from './drawing';
import { inputs, type BasementInputs } from './inputs';
import { physicalOf } from './physical';
import { cantilever, propped, type Bending, type Pressure } from './statics';

const title = {
  pressures: text('Pressures', 'Tekanan tanah'),
  wall: text('Wall', 'Dinding'),
  floor: text('Floor of the excavation', 'Dasar galian'),
  stability: text('Net passive pressure', 'Tekanan pasif neto'),
  embedment: text('Embedment', 'Kedalaman tanam'),
  moment: text('Bending', 'Lentur'),
  heave: text('Heave of the floor', 'Pengangkatan dasar galian'),
  piping: text('Piping', 'Erosi buluh'),
  flotation: text('Flotation of the basement', 'Gaya apung besmen'),
  plot: text('Moment in 1 m of wall', 'Momen pada 1 m dinding'),
};

const label = {
  water: text('Unit weight of water', 'Berat isi air'),
  K0: text('Coefficient of pressure at rest', 'Koefisien tekanan diam'),
  Kp: text('Passive coefficient, over a factor of safety of 1.5', 'Koefisien pasif, dibagi faktor keamanan 1,5'),
  M: text('Greatest moment', 'Momen terbesar'),
  top: text('Force on the upper slab', 'Gaya pada pelat atas'),
  foot: text('Force on the lower slab', 'Gaya pada pelat bawah'),
  D0: text('Embedment at equilibrium', 'Kedalaman tanam saat setimbang'),
  D: text('Embedment required', 'Kedalaman tanam perlu'),
  beyond: text(
    'No embedment is stable, up to ten times the height',
    'Tidak ada kedalaman tanam yang stabil, hingga sepuluh kali tinggi',
  ),
  statics: text('Statics of a strip under the earth and the water', 'Statika satu lajur akibat tanah dan air'),
  unstable: text(
    'No embedment is stable, so there is no moment to check.',
    'Tidak ada kedalaman tanam yang stabil, sehingga tidak ada momen yang dapat diperiksa.',
  ),
  head: text('Water above the floor', 'Tinggi air di atas dasar galian'),
  area: text('Area of the lowest floor', 'Luas lantai terbawah'),
};

/** Without a moment, the wall has no equilibrium. */
interface Solved {
  readonly M?: Quantity;
  readonly diagram?: Bending['diagram'];
  readonly highlights: readonly Quantity[];
}

function solve(s: Sheet, checks: Sheet, given: BasementInputs, water: Quantity): Solved {
  const { H, D, soil, surcharge } = given;
  const [height, table, gamma, wet] = [valueIn(H), valueIn(given.water), valueIn(soil.gamma), valueIn(water)];
  const provision = rules.provisions.embedment;
  const result = (symbol: string, unit: string, name: Text, value: number, ...rests: Quantity[]): Quantity =>
    s.solved(symbol, unit, name, {
      method: 'wall-strip',
      description: label.statics,
      inputs: [H, soil.gamma, surcharge, given.water, ...rests],
      value,
      see: 'moment',
    });
  const behind =
    (K: Quantity): Pressure =>
    (z) => {
      const u = wet * Math.max(0, z - table);
      return K.base * (valueIn(surcharge) + gamma * z - u) + u;
    };

  if (given.support.option === 'propped') {
    const K0 =
      soil.type === 'undrained'
        ? s.constant('K_0', '-', label.K0, 1)
        : s.step('K_0', '-', label.K0)`1 - sin(${soil.phi})`;
    const { moment, top, foot, diagram } = propped(behind(K0), height);
    const M = result('M', 'kNm/m', label.M, moment, K0);
    return {
      M,
      diagram,
      highlights: [M, result('R_t', 'kN/m', label.top, top, K0), result('R_b', 'kN/m', label.foot, foot, K0)],
    };
  }
  if (soil.type === 'undrained') {
    const thrust = rules.clayThrust(s, { ...soil, H, surcharge });
    const highlights = [thrust.base, thrust.Pa, thrust.q, thrust.cuMin];
    // At the limit itself the embedment has no end, so a millionth more is asked for.
    const isStable = thrust.q.base > 1e-6 * thrust.sigma.base;
    checks.check('stability', title.stability, (s) => ({
      provision,
      demand: s.step('c_u,req', 'kPa', thrust.cuMin.label)`1.000001 * ${thrust.cuMin}`,
      capacity: soil.cu,
    }));
    const found = isStable ? rules.cantileverInClay(s.scope('cantilever'), soil.cu, thrust) : undefined;
    checks.check('embedment', title.embedment, () =>
      found ? { provision, demand: found.D, capacity: D } : notChecked(provision, label.unstable, thrust.q),
    );
    return { M: found?.M, highlights: found ? [...highlights, found.D, found.M] : highlights };
  }
  const Ka = loads2016.activeCoefficient(s, soil.phi);
  const Kp = s.step('K_p,d', '-', label.Kp)`${loads2016.passiveCoefficient(s, soil.phi)} / 1.5`;
  const inFront: Pressure = (z) => {
    const u = wet * Math.max(0, z - Math.max(height, table));
    return z > height ? Kp.base * (gamma * (z - height) - u) + u : 0;
  };
  const found = cantilever((z) => behind(Ka)(z) - inFront(z), height);
  const required =
    found && s.under(provision).step('D_req', 'm', label.D)`1.2 * ${result('D_0', 'm', label.D0, found.depth, Ka, Kp)}`;
  checks.check('embedment', title.embedment, (s) =>
    required
      ? { provision, demand: required, capacity: D }
      : { provision, demand: D, capacity: s.given(Ka, Kp).constant('D_max', 'm', label.beyond, 0) },
  );
  const M = found && result('M', 'kNm/m', label.M, found.moment, Ka, Kp);
  return { M, diagram: found?.diagram, highlights: required && M ? [Ka, required, M] : [Ka] };
}

function floorArea(s: Sheet, { analysis }: Building): Quantity {
  const bays = analysis.layout.levels[0]?.bays ?? [];
  return analysed(
    s,
    'A',
    'm2',
    label.area,
    bays.reduce((total, { size }) => total + size.x * size.y, 0),
  );
}

export const basementWall = defineKind<typeof inputs, undefined>({
  id: 'basement-wall',
  title: text('Embedded basement wall', 'Dinding penahan besmen'),
  description: text(
    'A sheet-pile wall round a basement, as a cantilever or propped by the slabs: embedment, bending, heave or piping, and flotation.',
    'Turap di sekeliling besmen, sebagai kantilever atau ditopang pelat: kedalaman tanam, lentur, pengangkatan dasar atau erosi buluh, dan gaya apung.',
  ),
  inputs,
  notCovered: [
    text(
      'Layered soil, water in tension cracks, and the earthquake’s pressure. A lasting wall in clay needs a second element, as drained.',
      'Tanah berlapis, air dalam retak tarik, dan tekanan gempa. Dinding permanen pada lempung memerlukan elemen kedua, sebagai terdrainase.',
    ),
    text(
      'The stages before the slabs prop the wall, its movement and that of its neighbours, deep slips, and the slabs themselves.',
      'Tahap sebelum pelat menopang dinding, pergerakannya dan pergerakan bangunan sekitar, longsoran dalam, serta pelatnya sendiri.',
    ),
  ],
  calculate(sheet, given) {
    const { H, D, soil, surcharge, building } = given;
    const s = sheet
      .section('pressures', title.pressures)
      .under(rules.provisions.pressures)
      .given(given.support, soil.choice);
    const water = s.constant('gamma_w', 'kN/m3', label.water, 9.81);
    const wall = sheet.section('wall', title.wall);
    const { M, diagram, highlights } = solve(s, wall, given, water);
    const provision = rules.provisions.embedment;
    wall.check('moment', title.moment, () =>
      M ? { provision, demand: M, capacity: given.Mcr } : notChecked(provision, label.unstable, ...highlights),
    );

    const floor = sheet.section('floor', title.floor);
    const head = floor.step('h_w', 'm', label.head)`max(0, ${H} - ${given.water})`;
    if (soil.type === 'undrained')
      floor.check('heave', title.heave, (s) => rules.basalHeave(s, f`${soil.gamma} * ${H} + ${surcharge}`, soil.cu));
    else floor.check('piping', title.piping, (s) => rules.piping(s, { head, D, gamma: soil.gamma, water }));
    if (building)
      floor.check('flotation', title.flotation, (s) =>
        rules.flotation(s, f`${water} * ${head} * ${floorArea(s, building)}`, building.analysis.weights.dead),
      );

    const plots: Plot[] = diagram
      ? [
          {
            id: 'moment',
            title: title.plot,
            xUnit: 'm',
            downward: true,
            yUnit: 'kNm',
            series: [{ label: title.moment, role: 'demand', points: diagram }],
          },
        ]
      : [];
    return {
      outputs: undefined,
      physical: physicalOf(given),
      highlights,
      drawings: [wallDrawing(given, M !== undefined)],
      plots,
    };
  },
});
