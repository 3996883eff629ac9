import { axleTrain, ContinuousBeam, peakMoment } from '@bentang/analysis';
import { f, valueIn, type Formula } from '@bentang/sheet';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankSheet, combinationBasis, label } from '../../../test/support/sheet';
import { loads2016, seismic, truckDeflection, truckMoment, truckMomentOnShortSpan, truckShear } from '.';

// Expected values are model-computed from the tables, for what the reference cases do not reach.

function sheet() {
  const { s: traced, given } = blankSheet();
  const s = traced.untraced();
  return { s, given, chosen: <Option extends string>(option: Option) => s.choice(option, label, option, label) };
}

describe('the combinations of SNI 1725:2016', () => {
  const { s, given } = sheet();
  const kN = (value: number) => given(value, 'kN');
  const combine = (effects, name: keyof typeof loads2016.combinations, sense: 'max' | 'min' = 'max', options = {}) =>
    valueIn(
      loads2016.envelope(s, combinationBasis(s, options), effects, {
        letter: 'P',
        title: label,
        sense,
        among: [loads2016.combinations[name]],
      }).value,
    );

  const all = {
    permanent: [
      ['precast', kN(1000)],
      ['MA', kN(100)],
    ],
    ...Object.fromEntries(
      Object.entries({
        TD: 50,
        TT: 70,
        TB: 10,
        TR: 5,
        TP: 15,
        EU: 3,
        EWs: 20,
        EWL: 7,
        BF: 11,
        EUn: 8,
        ET: 6,
        ES: 2,
        EQ: 300,
        TC: 400,
      }).map(([load, value]) => [load, kN(value)]),
    ),
  };
  it.each([
    ['kuat-1', 1400 + 180 + 3 + 11 + 4 + 2],
    ['kuat-2', 1400 + 140 + 3 + 11 + 4 + 2],
    ['kuat-3', 1400 + 3 + 28 + 11 + 4 + 2],
    ['kuat-4', 1400 + 3 + 11 + 4],
    ['kuat-5', 1400 + 3 + 8 + 7 + 11 + 4 + 2],
    ['ekstrem-1', 1400 + 30 + 3 + 11 + 300],
    ['ekstrem-2', 1400 + 50 + 3 + 11 + 400],
    ['layan-1', 1100 + 100 + 3 + 6 + 7 + 11 + 8 + 3 + 2],
    ['layan-2', 1100 + 130 + 3 + 11 + 8],
    ['layan-3', 1100 + 80 + 3 + 11 + 8 + 3 + 2],
    ['layan-4', 1100 + 3 + 14 + 11 + 8 + 2],
    ['fatik', 75],
  ] as const)('%s', (name, expected) => expect(combine(all, name)).toBeCloseTo(expected, 9));

  it('gives a load that relieves its least factor, and drops a transient one that does', () => {
    const effects = {
      permanent: [
        ['cast-in-place', kN(-1000)],
        ['TA', kN(400)],
      ],
      TD: kN(-50),
      EWs: kN(100),
    };
    expect(combine(effects, 'kuat-1')).toBeCloseTo(-750 + 500, 9);
    expect(combine(effects, 'kuat-1', 'min')).toBeCloseTo(-1300 + 320 - 90, 9);
    expect(combine(effects, 'kuat-3', 'min')).toBeCloseTo(-1300 + 320, 9);
  });

  it.each([
    ['ekstrem-1', { importance: 'critical' }, 20],
    ['ekstrem-1', { importance: 'other' }, -30],
    ['ekstrem-1', { extremePermanent: 'unfactored' }, -300],
    ['kuat-1', { superimposed: 'controlled' }, -60],
    ['kuat-1', { flood: 'major' }, 3],
    ['layan-1', { flood: 'major', friction: 'clause', modifier: 1.1 }, 0],
    ['kuat-1', { friction: 'clause' }, 3.3],
    ['kuat-1', { modifier: 1.05 }, 80],
    ['kuat-1', { steelBox: true }, 20],
  ] as const)('moves %s under %j', (name, options, change) =>
    expect(combine(all, name, 'max', options) - combine(all, name)).toBeCloseTo(change, 9),
  );

  it('is never exceeded by any choice of factors, and its least is the mirror of its greatest', () => {
    const signed = fc.integer({ min: -1000, max: 1000 });
    fc.assert(
      fc.property(signed, signed, signed, fc.boolean(), fc.boolean(), (MS, MA, TD, heavy, laden) => {
        const worst = (sign: number, sense: 'max' | 'min') =>
          valueIn(
            loads2016.envelope(
              s,
              combinationBasis(s),
              {
                permanent: [
                  ['steel', kN(sign * MS)],
                  ['MA', kN(sign * MA)],
                ],
                TD: kN(sign * TD),
              },
              { letter: 'P', title: label, sense },
            ).value,
          );
        expect(worst(1, 'max') + 1e-9).toBeGreaterThanOrEqual(
          (heavy ? 1.1 : 0.9) * MS + (laden ? 2 : 0.7) * MA + 1.8 * Math.max(0, TD),
        );
        expect(worst(-1, 'min')).toBeCloseTo(-worst(1, 'max'), 9);
      }),
    );
  });
});

describe('the loads of SNI 1725:2016', () => {
  const { s, given, chosen } = sheet();
  const [m, deg] = [(value: number) => given(value, 'm'), (value: number) => given(value, 'deg')];
  const lane = (loadedLength: 'whole' | 'worst', scale = 1) => ({
    loadedLength: chosen(loadedLength),
    scale: given(scale),
    across: chosen('reduced'),
  });
  const wind = (Z: number, terrain: loads2016.Terrain) =>
    loads2016.designWind(s, { V10: given(100, 'km/h'), VB: given(100, 'km/h'), Z: m(Z), terrain: chosen(terrain) });
  const braking = (L: number, lanes: number, axles: 'truck' | 'axle', q: 'unreduced' | 'reduced') =>
    loads2016.braking(s, { L: m(L), lanes: given(lanes) }, { brakingAxles: chosen(axles), brakingLane: chosen(q) });

  it.each([
    ['lanes at 5.25 m', loads2016.designLanes(s, m(5.25)), 2],
    ['lanes at 7.5 m', loads2016.designLanes(s, m(7.5)), 3],
    ['lanes with a median', loads2016.designLanes(s, m(8.1), chosen('median')), 2],
    ['the worst loaded length', loads2016.laneIntensity(s, m(40), lane('worst')), 8.4375],
    ['a short span under that option', loads2016.laneIntensity(s, m(25), lane('worst')), 9],
    ['70% of the knife edge', loads2016.knifeEdge(s, lane('whole', 0.7)), 34.3],
    ['half intensity past 5.5 m', loads2016.loadedWidth(s, m(9.5), lane('whole')), 7.5],
    ['braking of one lane', braking(20, 1, 'truck', 'unreduced'), 150],
    ['braking by the lane load', braking(100, 2, 'axle', 'unreduced'), 297.5],
    ['braking by the reduced lane load', braking(100, 2, 'axle', 'reduced'), 210.875],
    ['a narrow footway', loads2016.pedestrianPressure(s, m(0.6), chosen('wide')), 0],
    ['a wide footway', loads2016.pedestrianPressure(s, m(0.61), chosen('wide')), 5],
    ['centrifugal force', loads2016.centrifugalFactor(s, { v: given(20, 'm/s'), R: m(300) }), 0.18122],
    ['the allowance 1 m down', loads2016.buriedAllowance(s, m(1), given(0.3)), 0.15],
    ['the allowance on a culvert', loads2016.buriedAllowance(s, m(1)), 0.25],
    ['a collision', loads2016.collisionForce(s), 1800],
    ['trucks in one of two lanes', loads2016.singleLaneTrucks(s, { daily: given(1000), lanes: given(2) }), 850],
    ['wind 20 m over open ground', wind(20, 'open').VDZ, 186.61475],
    ['wind just above 10 m in a city', wind(11, 'city').VDZ, 100],
    ['the least wind on a shallow deck', loads2016.windOnStructure(s, wind(5, 'open'), given(20, 'm2'), m(20)), 88],
    ['skewed wind on a girder', loads2016.skewedWind(s, deg(45), 'girder').along, 0.8],
    ['the cold of the hills', loads2016.temperatureRange(s, m(600), 'steel').Tmin, 10],
    ['friction', loads2016.bearingFriction(s, given(0.15), given(1000, 'kN')), 150],
    ['earth at rest', loads2016.atRestCoefficient(s, { phi: deg(30), OCR: given(4) }), 1],
    ['active earth', loads2016.activeCoefficient(s, deg(30)), 1 / 3],
    [
      'active earth on a rough wall',
      loads2016.activeCoefficient(s, deg(30), { theta: deg(90), delta: deg(20), beta: deg(0) }),
      0.29731,
    ],
    ['passive earth', loads2016.passiveCoefficient(s, deg(30)), 3],
    ['the surcharge', loads2016.surchargeDepth(s, chosen('0.7')), 0.7],
    [
      'drag on debris',
      loads2016.streamDrag(s, 'debris', given(3, 'm/s'), loads2016.debrisArea(s, m(40), m(40))),
      112.32,
    ],
    ['lift at 15°', loads2016.streamLift(s, deg(15), given(2, 'm/s'), given(10, 'm2')), 16],
    ['a log', loads2016.logImpact(s, 'solid', given(3, 'm/s')), 470.4],
  ])('gives %s', (_, found, expected) => expect(valueIn(found)).toBeCloseTo(expected, 4));

  const train = axleTrain(loads2016.truck);
  const run = (formula: Formula, unit: string) => valueIn(s.step('E', unit, label)`${formula}`);

  it('has closed forms for the truck on a simple span that the moving-load solver agrees with', () => {
    fc.assert(
      fc.property(fc.integer({ min: 10, max: 600 }), fc.integer({ min: 0, max: 50 }), (tenths, percent) => {
        const [L, x] = [tenths / 10, (tenths * percent) / 1000];
        const [beam, station] = [new ContinuousBeam({ spans: [L], EI: [1] }), { span: 0, offset: x }];
        expect(run(truckMoment(m(L), m(x)), 'kNm')).toBeCloseTo(train.extremes(beam.momentLine(station)).max.value, 6);
        expect(run(truckShear(m(L), m(x)), 'kN')).toBeCloseTo(train.extremes(beam.shearLine(station)).max.value, 6);
      }),
    );
    for (const L of [2, 6.8, 7, 10])
      expect(run(truckMomentOnShortSpan(m(L)), 'kNm')).toBeCloseTo(
        peakMoment(new ContinuousBeam({ spans: [L], EI: [1] }), train, 0, [0, L]).value,
        3,
      );
    expect(run(f`${truckDeflection(m(6), [0, 4, 5])} / 1[m2]`, 'kNm')).toBeCloseTo((225 * 6 ** 3) / 48, 8);
  });

  it('loads a pier between simple spans with two trucks 15 m apart', () => {
    const { s, given } = blankSheet();
    const reaction = (L1: number, L2: number) =>
      valueIn(loads2016.twoTrucksOnPier(s.untraced(), given(L1, 'm'), given(L2, 'm')));
    expect(reaction(40, 40)).toBeCloseTo((50 * 31 + 225 * (36 + 40) + 50 * 25 + 225 * (20 + 16)) / 40, 9);
    expect(reaction(10, 10)).toBeCloseTo(225 * 1.6 + 50 * 0.5, 9);
    expect(reaction(15, 40)).toBe(reaction(40, 15));
  });

  it('counts friction that relieves at 0.8, only by its own clause', () => {
    const least = (friction: string) => {
      const { s, given } = blankSheet();
      const sought = { letter: 'V', title: label, sense: 'min', among: [loads2016.combinations['kuat-4']] } as const;
      return valueIn(
        loads2016.envelope(s, combinationBasis(s, { friction }), { permanent: [], BF: given(10, 'kN') }, sought).value,
      );
    };
    expect([least('table'), least('clause')]).toEqual([0, 8]);
  });

  it('hogs a pier more with two trucks than with one, and less with the fatigue truck', () => {
    const line = new ContinuousBeam({ spans: [30, 30], EI: [1, 1] }).momentLine({ span: 0, offset: 30 });
    expect(axleTrain(loads2016.twoTrucks(60)).extremes(line).min.value).toBeLessThan(
      1.8 * train.extremes(line).min.value,
    );
    expect(axleTrain(loads2016.fatigueTruck).extremes(line).min.value).toBeGreaterThan(train.extremes(line).min.value);
  });
});

describe('SNI 2833:2016', () => {
  const { s, given, chosen } = sheet();
  const spectrum = (siteClass: seismic.SiteClass, PGA: number, Ss: number, S1: number, first?: '0.5') =>
    seismic.designSpectrum(s, { siteClass, because: [] }, { PGA: given(PGA), Ss: given(Ss), S1: given(S1) }, first);

  it.each([
    ['N', 14.9, '-', 'SE'],
    ['N', 15, '-', 'SD'],
    ['N', 50, '-', 'SD'],
    ['N', 51, '-', 'SC'],
    ['Su', 49, 'kPa', 'SE'],
    ['Su', 100, 'kPa', 'SC'],
    ['Vs', 175, 'm/s', 'SD'],
    ['Vs', 400, 'm/s', 'SC'],
    ['Vs', 800, 'm/s', 'SB'],
    ['Vs', 1500, 'm/s', 'SA'],
  ] as const)('classes %s = %d %s as %s', (measure, mean, unit, siteClass) =>
    expect(seismic.classify(s, measure, given(mean, unit)).siteClass).toBe(siteClass),
  );

  it('takes the top 30 m only, caps N at 100, and gives nothing for a layer of nothing', () => {
    const mean = (...layers: number[][]) =>
      seismic.harmonicMean(
        s,
        'N',
        layers.map(([t, N]) => ({ thickness: given(t, 'm'), value: given(N) })),
      ).mean.base;
    expect(mean([20, 10], [20, 250], [5, 0])).toBeCloseTo(30 / 2.1, 12);
    expect(mean([2, 0], [28, 50])).toBe(0);
  });

  it('follows each part of the spectrum, and its zones', () => {
    const found = spectrum('SD', 0.25, 0.625, 0.25);
    const Csm = (T: number) => seismic.responseCoefficient(s, found, given(T, 's')).base;
    expect([Csm(0), Csm(0.3), Csm(2)].map((value) => Number(value.toFixed(6)))).toEqual([0.325, 0.8125, 0.2375]);
    expect([0.15, 0.3, 0.5, 0.51].map((S1) => spectrum('SB', 0.1, 1, S1).zone.base)).toEqual([1, 2, 3, 4]);
    expect(
      [undefined, '0.5' as const].map((first) => spectrum('SE', 0.1, 0.4, 0.1, first).SDS.base.toFixed(3)),
    ).toEqual(['0.808', '1.000']);
  });

  it('gives R, the forces on connections and the seat', () => {
    expect(seismic.responseModification(s, 'columns', chosen('essential')).base).toBe(3.5);
    expect([2, 3].map((zone) => seismic.foundationResponse(s, given(3), given(zone)).base)).toEqual([1.5, 1]);
    expect(seismic.bothDirections(s, 'E', given(-10), given(100)).base).toBe(103);
    expect(valueIn(seismic.singleMassPeriod(s, given(9810, 'kN'), given(1000, 'kN/m')))).toBeCloseTo(2 * Math.PI, 9);
    const sites = [spectrum('SB', 0.04, 0.1, 0.05), spectrum('SB', 0.1, 0.2, 0.1), spectrum('SB', 0.4, 0.8, 0.4)];
    expect(sites.map((site) => valueIn(seismic.leastConnectionForce(s, site, given(100, 'kN'))))).toEqual([15, 25, 40]);
    const seat = { L: given(40, 'm'), H: given(10, 'm'), skew: given(20, 'deg') };
    expect(sites.map((site) => seismic.seatWidth(s, site, seat).base.toFixed(1))).toEqual(['263.8', '351.8', '527.6']);
    expect(seismic.seatWidth2008(s, seat.L).base).toBe(900);
  });
});
