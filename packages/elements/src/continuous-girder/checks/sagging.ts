import { f, notApplicable, text, type Outcome, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, aashtoSteel } from '@bentang/standards';
import { combined, times, totalOf, worst } from '../effects';
import { forcesAt, type Analysed } from '../forces';
import type { Station } from '../layout';
import type { Section } from '../section';
import { bending, compressedWeb, flangeStress, torsionStress, type Flange } from '../stresses';
import { checkAlong, type Reading } from './along';

const title = {
  top: text('Top flange in compression', 'Sayap atas tertekan'),
  bottom: text('Bottom flange in tension', 'Sayap bawah tertarik'),
  deck: text('Compression in the slab', 'Tekan pada pelat'),
  plastic: text('Plastic moment', 'Momen plastis'),
  ductility: text('Ductility', 'Daktilitas'),
};

const label = {
  limit: text('Design stress of the flange', 'Tegangan rencana sayap'),
  slender: text('The web is slender enough to shed load', 'Badan cukup langsing untuk melepas beban'),
  deck: text('Compression at the top of the slab, before creep', 'Tekan pada permukaan pelat, sebelum rangkak'),
  Dcp: text('Depth of web in compression at the plastic moment', 'Tinggi badan tertekan pada momen plastis'),
  compact: text('The section is compact', 'Penampang kompak'),
  My: text('Moment at first yield', 'Momen leleh pertama'),
  Mu: text(
    'Design moment, with the equivalent of the other stresses',
    'Momen terfaktor, dengan ekuivalen tegangan lainnya',
  ),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
  plastic: text(
    'The section is compact, so its plastic moment applies.',
    'Penampang kompak, sehingga momen plastis berlaku.',
  ),
  elastic: text('Stresses are added by stage.', 'Tegangan dijumlahkan per tahap.'),
};

const { provisions } = aashtoSteel;

const mayYield = ({ spec: { method, box }, carried }: Analysed): boolean =>
  method.sagging.option === 'plastic' && (!box || (carried.isJoined && carried.girders.base > 1));

function isCompact(s: Sheet, section: Section, { Dp }: aashtoSteel.PlasticAxis): Quantity {
  const { E, fy, ts, tt, D, Dw, tw, Ab, bb, tb } = section;
  const Dcp = s.step('D_cp', 'mm', label.Dcp)`min(${D}, max(0, ${Dp} - ${ts} - ${tt})) * ${Dw} / ${D}`;
  const web = f`${Dw} / ${tw} <= 150 and 2 * ${Dcp} / ${tw} <= 3.76 * sqrt(${E} / ${fy})`;
  return s.under(provisions.compact).condition('compact', label.compact, f`${web} and ${Ab} >= ${bb} * ${tb}`);
}

function flangeOutcome(s: Sheet, girder: Analysed, station: Station, flange: Flange): Outcome {
  const found = flangeStress(s, girder, station, 'ultimate', 1, flange);
  const { section, stress } = found;
  const { fy, Dw, tw, bt, tt, box } = section;
  let strength = f`${fy}`;
  if (flange === 'bottom' && box)
    strength = f`${fy} * ${aashtoSteel.torsionReduction(s, torsionStress(s, girder, station, box), fy)}`;
  if (flange === 'top')
    strength = s.branch('slender', label.slender, f`${Dw} / ${tw} > 150`, {
      yes: (s) =>
        f`${aashtoSteel.loadShedding(s, section, compressedWeb(s, section, found, 'top'), f`${bt} * ${tt}`)} * ${fy}`,
      no: () => strength,
    });
  const capacity = s
    .under(provisions.sagging)
    .step('phi F_n', 'MPa', label.limit)`${s.factor(girder.code.phi.flexure)} * ${strength}`;
  return { provision: provisions.sagging, demand: stress, capacity };
}

/** In a continuous span the moment may pass first yield by 30% at most, or it would shed load to the piers. */
function plasticOutcome(sheet: Sheet, girder: Analysed, station: Station): Outcome {
  const { section, M, added } = flangeStress(sheet, girder, station, 'ultimate', 1, 'bottom');
  const { steel, long, short, fy, H } = section;
  const axis = aashtoSteel.plasticAxis(sheet, section);
  const compact = isCompact(sheet, section, axis);
  if (compact.base === 0) return notApplicable(provisions.compact, label.elastic, compact);
  const s = sheet.given(compact).under(provisions.compact);
  let Mn = f`${aashtoSteel.compactMoment(s, section, axis)}`;
  if (girder.spec.spans.length > 1) {
    const bottom = f`(${fy} - ${M[0]} * ${steel.y} / ${steel.I} - ${M[1]} * ${long.y} / ${long.I}) / ${short.y}`;
    const top = f`(${fy} - ${M[0]} * (${H} - ${steel.y}) / ${steel.I} - ${M[1]} * (${H} - ${long.y}) / ${long.I}) / max(1[mm], ${H} - ${short.y})`;
    const My = s.step('M_y', 'kNm', label.My)`${M[0]} + ${M[1]} + ${short.I} * min(${bottom}, ${top})`;
    Mn = f`min(${Mn}, 1.3 * ${My})`;
  }
  return {
    provision: provisions.compact,
    demand: s.step('M_u', 'kNm', label.Mu)`max(0, ${M[0]} + ${M[1]} + ${M[2]}) + ${added} * ${short.I} / ${short.y}`,
    capacity: s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(girder.code.phi.flexure)} * ${Mn}`,
  };
}

function deckOutcome(s: Sheet, girder: Analysed, station: Station): Outcome {
  const { effect } = forcesAt(girder, station).moment;
  const combination = worst(girder.combinations.ultimate, (each) => {
    const [, second, third] = combined(effect, each, 1);
    return second + third;
  });
  const { M, section } = bending(s, girder, station, { combination, sense: 1 });
  const { H, ts, short, fc, temperature } = section;
  const bent = f`max(0, ${M[1]} + ${M[2]}) * (${H} + ${ts} - ${short.y}) / (${girder.materials.n} * ${short.I})`;
  const ET = combination.factor('EUn', true);
  return {
    provision: aashto.provisions.slabStress,
    demand: s.step('f_c', 'MPa', label.deck)`${ET ? f`${bent} + ${times(ET, f`abs(${temperature.slab})`)}` : bent}`,
    capacity: aashto.slabStressLimit(s, fc),
  };
}

/** The greatest design moment in one sense. */
export function envelopeAt(girder: Analysed, station: Station, sense: 1 | -1): number {
  const { effect } = forcesAt(girder, station).moment;
  return sense * Math.max(...girder.combinations.ultimate.map((each) => sense * totalOf(effect, each, sense)));
}

export function checkSagging(sheet: Sheet, girder: Analysed): Record<Flange, Reading[]> {
  const s = sheet.section('sagging', text('Sagging', 'Momen positif'));
  const { stations } = girder.layout;
  const { sagging } = girder.spec.method;
  const sagged = stations.filter((station) => envelopeAt(girder, station, 1) > 0);
  const somewhere = sagged.length > 0 ? sagged : stations;
  let plastic: Reading[] = [];
  if (mayYield(girder))
    plastic = checkAlong(s.given(sagging), 'plastic', title.plastic, somewhere, (s, station) =>
      plasticOutcome(s, girder, station),
    );
  else s.check('plastic', title.plastic, () => notApplicable(provisions.compact, label.elastic, sagging));

  const flange = (which: Flange): Reading[] => {
    const equivalent: Reading[] = [];
    const elastic = checkAlong(s, `${which}-flange`, title[which], stations, (s, station) => {
      const outcome = flangeOutcome(s, girder, station, which);
      const yielded = plastic.find((reading) => reading.station === station);
      if (!yielded || !('demand' in outcome)) return outcome;
      // The plot shows the stress at which the section would reach its plastic resistance.
      const demand = outcome.demand.base;
      const scaled = (demand * yielded.capacity) / Math.max(yielded.demand, 1e-9);
      if (!s.tracing) equivalent.push({ ...yielded, demand, capacity: Math.min(scaled, 1.5 * outcome.capacity.base) });
      return notApplicable(provisions.sagging, label.plastic, sagging);
    });
    return [...elastic, ...equivalent].sort((a, b) => a.station.index - b.station.index);
  };
  const readings = { top: flange('top'), bottom: flange('bottom') };
  checkAlong(s, 'deck', title.deck, somewhere, (s, station) => deckOutcome(s, girder, station));
  checkAlong(s, 'ductility', title.ductility, somewhere, (s, station) =>
    aashtoSteel.ductility(s, aashtoSteel.plasticAxis(s, girder.section(s, station))),
  );
  return readings;
}
