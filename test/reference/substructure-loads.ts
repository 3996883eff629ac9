import { f, valueIn } from '@bentang/sheet';
import { loads2005, loads2016, seismic } from '@bentang/standards';
import { weigh } from '../../packages/elements/src/substructure/blocks';
import { thrusts } from '../../packages/elements/src/substructure/earth';
import { Loading } from '../../packages/elements/src/substructure/loading';
import { cantileverForces } from '../../packages/elements/src/substructure/wall';
import { only, whole } from '../support/examples';
import { sheetFor } from '../support/reference';
import { combinationBasis, label } from '../support/sheet';
import { calculated, typedDeck } from '../support/substructure';

const bridge = only(
  whole.gempolsewu,
  'basis',
  'deck',
  'loads',
  'soil',
  'earthquake',
  'girder',
  'bearing',
  'abutment',
  'pier',
);
const example = (id: string, settings = {}) => calculated(bridge, id, settings);
export const combiningOn = (s) => ({ basis: { combinations: combinationBasis(s) } }) as never;

const LOADS = { MS: 'cast-in-place', TD: 'traffic', TP: 'traffic', TB: 'traffic', EWl: 'EWL' };
export const COMPONENTS = { P: 'kN', Tx: 'kN', Ty: 'kN', Mx: 'kNm', My: 'kNm' };

/** A table of loads as actions. The cases take every load as adverse, and with the sign that it is given. */
export function loadingOf({ s, given, n }) {
  const actions = Object.entries<number[]>(n.loads).map(([id, values]) => ({
    id,
    label,
    load: LOADS[id] ?? id,
    ...Object.fromEntries(Object.entries(COMPONENTS).map(([name, unit], i) => [name, given(values[i], unit)])),
  }));
  return (states, chosen = actions) =>
    new Loading(s, combiningOn(s), chosen as never).worst(states, [{ direct: () => 1 }]);
}

const NAMES = { service: 'Daya layan', strength: 'Kuat' };

/** The cases add both earthquakes in full, and some take temperature at its factor for movements. */
function combinations(inputs) {
  const sheet = sheetFor(inputs);
  const { n } = sheet;
  const { EQX = [0, 0, 0, 0, 0], EQY = [0, 0, 0, 0, 0], ...others } = n.loads as Record<string, number[]>;
  const found = {};
  for (const state of n.states as string[]) {
    const [, family, numeral] = /^([a-z]+)(I[IV]*|V)/.exec(state);
    const thermal = family === 'strength' ? n.gammaEUn / 0.5 : 1;
    const loads = {
      ...others,
      EUn: others.EUn?.map((value) => thermal * value) ?? [0, 0, 0, 0, 0],
      EQX: EQX.map((value, i) => value + EQY[i]),
    };
    const cases = loadingOf({ ...sheet, n: { loads } })(
      state === 'extremeIw' ? ['earthquake'] : ['service', 'ultimate'],
    );
    const { values } = cases.find(({ label }) =>
      family === 'extreme' ? label.en.startsWith('Ekstrem I,') : label.en === `${NAMES[family]} ${numeral}`,
    );
    for (const name of Object.keys(COMPONENTS)) found[`${state}_${name}`] = values[name];
  }
  return found;
}

function inertia(inputs) {
  const { s, n, given } = sheetFor(inputs);
  const blocks = (n.masses as number[][]).map(([W, y, k]) => ({
    name: label,
    area: given(k * W, 'm2'),
    x: f`0`,
    z: given(y, 'm'),
  }));
  const { W, Wz } = weigh(s, 'a', label, f`1[kN/m2]`, blocks);
  return { T: W, M: Wz };
}

function mononobeOkabe(inputs) {
  const { s, q } = sheetFor(inputs);
  const Ka = loads2016.activeCoefficient(s, q.phi);
  const { KAE, dK } = seismic.mononobeOkabe(s, { ...q, Ka } as never, q as never);
  const { dynamic } = thrusts(
    s,
    { K: Ka, unitWeight: q.gamma, hs: q.H, H: q.H, water: q.delta, earthquake: { kh: q.kh, dK } },
    q.H,
    q.width,
  );
  return { Ka, KAE, dK, dT: dynamic.Tx, dM: dynamic.Mx };
}

function cantilever(inputs, b: string, mass) {
  const sheet = sheetFor(inputs);
  const { s, q, read, given } = sheet;
  const K = loads2016.activeCoefficient(s, q.phi);
  const fill = {
    K,
    unitWeight: q.gamma,
    hs: q.surchargeHeight,
    H: q.H,
    water: given(0, 'm'),
    earthquake: { kh: q.kh, dK: q.dK },
  };
  const { Mu, Vu } = cantileverForces(s, combiningOn(s), { fill, h: q.h, b: q[b], mass: mass(sheet) });
  return {
    T_TA: read('TxTA') + read('TxTAq'),
    M_TA: read('MxTA') + read('MxTAq'),
    T_inertia: -read('TxEQXb'),
    T_dynamic: read('TxAE'),
    M_dynamic: read('MxAE'),
    Vu: valueIn(Vu.value),
    Mu: valueIn(Mu.value),
  };
}

export const loadCases = {
  'seismic.site-spectrum'() {
    const { value, all, result } = example('earthquake');
    return {
      Nbar: all.value('site.Nmean', 'soil'),
      siteClass: /class (S.)/.exec(result.plots[0].title.en)[1],
      ...Object.fromEntries(['As', 'SDS', 'SD1', 'Ts', 'Csm'].map((name) => [name, value(`spectrum.${name}`)])),
      Fpga: value('spectrum.FPGA'),
      zone: value('spectrum.Zone'),
    };
  },
  'abutment.reactions'({ W_MS: [MS], W_MA: [MA] }) {
    const linked = example('abutment');
    const typed = example('abutment', typedDeck('abutment', { MS: MS / 2, MA: MA / 2, weight: MS + MA }));
    const of = (id: string, element: string) => linked.all.value(id, element);
    const P_TD = linked.value('loads.MxTD') / -0.1;
    const BTR = of('traffic.q', 'loads') * 40 * 6;
    return {
      P_MS: typed.value('loads.MxMSc') / -0.1,
      M_MS: typed.value('loads.MxMSc'),
      P_MA: typed.value('loads.MxMA') / -0.1,
      BTR,
      BGT: P_TD - BTR / 2,
      P_TD,
      P_TP: 2 * linked.value('deck.PTPe'),
      M_TP: linked.value('loads.MxTP'),
    };
  },
  'abutment.self-weight'(inputs) {
    const { s, n, given } = sheetFor(inputs);
    const blocks = (n.parts as number[][]).map(([b, h, shape, width, gamma, x, y]) => ({
      name: label,
      area: f`${given(b * h * shape * width, 'm3')} * ${given(gamma, 'kN/m3')}`,
      x: given(x, 'm'),
      z: given(y, 'm'),
    }));
    const { W, Wx, Wz } = weigh(s, 'a', label, f`1`, blocks);
    return { W, M: Wx, ybar: valueIn(Wz) / valueIn(W) };
  },
  'abutment.earth-pressure'() {
    const { value } = example('abutment');
    const [T_soil, T_surcharge] = [value('loads.TxTA'), value('loads.TxTAq')];
    return {
      Ka: value('earth.ka'),
      T_soil,
      T_surcharge,
      T: value('loads.TTAall'),
      M: value('loads.MxTA') + value('loads.MxTAq'),
    };
  },
  'abutment.longitudinal-forces'({ P_permanent: [P], bearingStiffness: [stiffness] }) {
    const { value } = example('abutment', {
      'deck.bearings': { type: 'flexible', stiffness, shrinkage: 0, share: 0.5, friction: 0.15 },
    });
    // The case's road is 2.42 m above the seat, and its deck heavier than the linked one.
    const typed = example(
      'abutment',
      typedDeck('abutment', { MS: P, MA: 0, weight: 2 * P, depth: 2.42, braking: 2 * value('deck.TxTB') }),
    );
    return {
      TB_5percent: example('loads', { 'traffic.brakingAxles': 'axle' }).value('traffic.TTB1'),
      TB_span: 2 * value('deck.TxTB'),
      TB: value('deck.TxTB'),
      M_TB: typed.value('loads.MxTB'),
      EUn: value('deck.TxEUn'),
      BF: typed.value('deck.TxBF'),
      M_BF: typed.value('loads.MxBF'),
    };
  },
  'abutment.wind'(inputs) {
    const { s, q, read } = sheetFor(inputs);
    const wind = loads2016.designWind(s, { ...q, terrain: s.choice('terrain', label, 'suburban', label) } as never);
    const EWs = loads2016.windOnStructure(s, wind, f`${q.depth} * ${q.tributaryLength}`, q.tributaryLength);
    return { PD: read('PD'), EWs, EWl: example('abutment').value('deck.TyEWL') };
  },
  'abutment.inertia-published': inertia,
  'abutment.inertia-code': inertia,
  'abutment.mononobe-okabe-published-kh': mononobeOkabe,
  'abutment.mononobe-okabe': mononobeOkabe,
  'abutment.combinations-working': combinations,
  'abutment.combinations-ultimate': combinations,
  'abutment.breast-wall-actions': combinations,
  'pier.combinations-working': combinations,
  'abutment.back-wall-actions': (inputs) =>
    cantilever(inputs, 'width', ({ n, given }) => ({
      T: given(
        n.blocks.reduce((all, [W]) => all + W, 0),
        'kN',
      ),
      M: given(
        n.blocks.reduce((all, [W, y]) => all + W * y, 0),
        'kNm',
      ),
    })),
  'wing-wall.actions'(inputs) {
    const found = cantilever(inputs, 'length', ({ q }) => {
      const W = f`${q.gammaC} * ${q.thickness} * ${q.h} * ${q.length}`;
      return { T: W, M: f`${W} * ${q.h} / 2` };
    });
    // The element shares out its own forces by the same rule, where the whole wing stands on the heel.
    const { value } = example('abutment', { 'base.heel': 5.55 });
    return {
      ...found,
      mu_vertical: (found.Mu * value('wing.vertical.Mu')) / value('wing.Mx'),
      mu_horizontal: (found.Vu * value('wing.horizontal.Mu')) / value('wing.Tx'),
    };
  },
  'pier.self-weight'() {
    const { value } = example('pier');
    const [W_cap, W_wall, W_head] = [value('loads.Wb'), value('weights.Wc'), value('weights.Wh')];
    return { W_cap, W_wall, W_head, W: W_cap + W_wall + W_head, Be: value('stem.Be') / 1000 };
  },
  'pier.lane-load'() {
    const { value } = example('pier');
    return { P_bothSpans: value('seat.both.Pboth'), P_oneSpan: value('seat.span2.MxTD2') / 0.85 };
  },
  'pier.stream'() {
    const { value } = example('pier');
    return {
      drag: value('river.pier.TD'),
      lift: value('river.TL'),
      debris: value('river.debris.TD'),
      log: value('river.Tlog'),
      alongFlow: value('river.T'),
    };
  },
  'pier.seismic'({ Wt: [Wt], ybar: [ybar] }) {
    const { value } = example('pier', { river: { stands: 'dry' } });
    const Csm = value('earthquake.x.EQ') / (value('earthquake.x.Wd') + value('weights.Wh') + value('weights.Wc'));
    const [wall, foundation] = [Csm / value('earthquake.x.R'), Csm / value('earthquake.x.Rf')];
    return { k_wall: wall, EQ_wall: wall * Wt, EQ_foundation: foundation * Wt, M_foundation: foundation * Wt * ybar };
  },
  'pier.hydrodynamic'(inputs) {
    const { s, q, n } = sheetFor(inputs);
    const force = (b) => n.k * valueIn(loads2005.movingWater(s.untraced(), n.kind, { b, h: q.depth }));
    return { Tx: force(q.widthX), Ty: force(q.widthY), Mx: force(q.widthX) * (n.bedLevel + n.depth / 2) };
  },
};
