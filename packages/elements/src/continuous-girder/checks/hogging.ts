import { f, notApplicable, text, type Operand, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel } from '@bentang/standards';
import { combined, worst, type Combination } from '../effects';
import { forcesAt, type Analysed } from '../forces';
import type { Station } from '../layout';
import type { Section } from '../section';
import { bending, compressedWeb, flangeStress, torsionStress, type Flange } from '../stresses';
import { checkAlong, type Reading } from './along';

const title = {
  'top-flange': text('Top flange in tension', 'Sayap atas tertarik'),
  'bottom-flange': text('Bottom flange in compression', 'Sayap bawah tertekan'),
  bars: text('Bars along the slab', 'Tulangan memanjang pelat'),
  'least-bars': text('Least bars along the slab', 'Tulangan memanjang minimum'),
};

const label = {
  limit: text('Design stress', 'Tegangan rencana'),
  bars: text('Tension in the bars', 'Tegangan tarik tulangan'),
  simple: text('A simple span does not hog.', 'Bentang sederhana tidak mengalami momen negatif.'),
};

const { provisions } = aashtoSteel;

export function boxFlangeOf(s: Sheet, { spec: { box } }: Analysed, { E, fy, bb, tb }: Section): aashtoSteel.BoxFlange {
  const flats = box?.flangeStiffeners;
  return {
    E,
    fy,
    b: bb,
    t: tb,
    stiffeners: flats && { count: flats.count, Is: aashtoSteel.flatInertia(s, flats, 'I_sf') },
  };
}

/** Of the bottom flange: a plate between two webs, or the flange of an I between cross-frames. */
export function compressionLimit(
  s: Sheet,
  girder: Analysed,
  section: Section,
  { Dc, fv }: Record<'Dc' | 'fv', Quantity>,
  Rb: Operand,
): Quantity {
  const { spec, code } = girder;
  const phi = s.factor(code.phi.flexure);
  if (spec.box) {
    const own = s.given(spec.box.choices.flangeStiffeners);
    return s.step(
      'phi F_n',
      'MPa',
      label.limit,
    )`${phi} * ${aashtoSteel.boxFlangeResistance(own, boxFlangeOf(own, girder, section), { fv, Rb, phi })}`;
  }
  const { Fnc } = aashtoSteel.bracedFlangeResistance(s, {
    ...section,
    b: section.bb,
    t: section.tb,
    Dc,
    Lb: spec.arrangement.crossFrames,
  });
  return s.step('phi F_n', 'MPa', label.limit)`${phi} * ${Rb} * ${Fnc}`;
}

export const untwisted = (s: Sheet): Quantity =>
  s.constant('f_v', 'MPa', text('Shear stress from torsion', 'Tegangan geser akibat puntir'), 0);

function bottomOutcome(s: Sheet, girder: Analysed, station: Station): Outcome {
  const found = flangeStress(s, girder, station, 'ultimate', -1, 'bottom');
  const { section, stress } = found;
  const { box, Ab } = section;
  const Dc = compressedWeb(s, section, found, 'bottom');
  const Rb = aashtoSteel.loadShedding(s, section, Dc, box ? f`${Ab} / 2` : Ab);
  const fv = box ? torsionStress(s, girder, station, box) : untwisted(s);
  return {
    provision: box ? provisions.boxFlange : provisions.flange,
    demand: stress,
    capacity: compressionLimit(s, girder, section, { Dc, fv }, Rb),
  };
}

export function checkHogging(sheet: Sheet, girder: Analysed): Record<Flange, Reading[]> {
  const s = sheet.section('hogging', text('Hogging', 'Momen negatif'));
  const {
    layout: { stations },
    spec,
    code,
    combinations,
  } = girder;
  if (spec.spans.length === 1) {
    for (const [id, name] of Object.entries(title))
      s.check(id, name, () => notApplicable(provisions.flange, label.simple));
    return { top: [], bottom: [] };
  }
  const limit = (s: Sheet, fy: Quantity): Quantity =>
    s.step('phi F_n', 'MPa', label.limit)`${s.factor(code.phi.flexure)} * ${fy}`;
  const top = checkAlong(s, 'top-flange', title['top-flange'], stations, (s, station) => ({
    provision: provisions.flange,
    demand: flangeStress(s, girder, station, 'ultimate', -1, 'top').stress,
    capacity: limit(s, spec.steel.fy),
  }));
  const bottom = checkAlong(s, 'bottom-flange', title['bottom-flange'], stations, (s, station) =>
    bottomOutcome(s, girder, station),
  );

  const onSlab = (station: Station, combination: Combination): number => {
    const [, second, third] = combined(forcesAt(girder, station).moment.effect, combination, -1);
    return -second - third;
  };
  const pulled = stations.filter((station) => combinations.ultimate.some((each) => onSlab(station, each) > 0));
  checkAlong(s, 'bars', title.bars, pulled, (s, station) => {
    const combination = worst(combinations.ultimate, (each) => onSlab(station, each));
    const {
      M,
      section: { H, ts, cracked },
    } = bending(s, girder, station, { combination, sense: -1 });
    return {
      provision: provisions.stages,
      demand: s.step(
        'f_r',
        'MPa',
        label.bars,
      )`abs(${M[1]} + ${M[2]}) * (${H} + ${ts} / 2 - ${cracked.y}) / ${cracked.I}`,
      capacity: limit(s, spec.bars.fy),
    };
  });
  const overPiers = stations.filter(
    ({ node, cell }) => cell === node && node > 0 && girder.layout.supportNodes.includes(node),
  );
  checkAlong(s, 'least-bars', title['least-bars'], overPiers, (s, station) => {
    const { be, ts, Ar } = girder.section(s, station);
    return aashtoSteel.leastSlabBars(s, f`${be} * ${ts}`, Ar);
  });
  return { top, bottom };
}
