import { f, fill, notApplicable, text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import { checkBending, checkShear, title, titled } from '../reinforced/checks';
import { beamSection } from '../reinforced/section';
import { checkCorbel } from '../reinforced/walls';
import { greatestCase, SIGNS, type Loading } from '../substructure/loading';
import { probeOf, shareOf, totalsOf } from '../substructure/shares';
import type { Bent } from './bent';
import type { Pier } from './shape';

const label = {
  head: text('Pier head', 'Kepala pilar'),
  top: text('Pier head, hogging', 'Kepala pilar, momen negatif'),
  bottom: text('Pier head, sagging', 'Kepala pilar, momen positif'),
  at: text('y = {y} m, {combination}'),
  y: text('Place of the section', 'Letak penampang'),
  M: text('Design moment', 'Momen terfaktor'),
  V: text('Design shear', 'Geser terfaktor'),
  a: text('Shear span', 'Bentang geser'),
  short: text('The head is short enough to be a corbel', 'Kepala pilar cukup pendek untuk menjadi korbel'),
  unbent: text('No combination puts this face in tension.', 'Tidak ada kombinasi yang menarik sisi ini.'),
};

/** The faces of the columns and, between the columns, the bearings and the middles. */
function sectionsOf({ columns }: Pier, bent: Bent): number[] {
  const faces = columns.flatMap(({ y, breadth }) =>
    SIGNS.map((way) => valueIn(y, 'm') + (way * valueIn(breadth, 'm')) / 2),
  );
  const centres = columns.map(({ y }) => valueIn(y, 'm'));
  const middles = centres.slice(1).map((y, i) => (y + (centres[i] ?? y)) / 2);
  const isFree = (y: number): boolean =>
    columns.every((each) => Math.abs(1000 * y - each.y.base) > each.breadth.base / 2);
  return [...faces, ...middles, ...bent.bearings.filter(isFree).filter((y) => Math.abs(y) < Math.max(...centres))];
}

function worstOf(
  s: Sheet,
  pier: Pier,
  bents: readonly Bent[],
  loading: Loading,
  effect: 'M' | 'V',
  senses: readonly number[],
): { label: Text; value: Quantity } {
  const [quiet, kind] = [s.untraced(), effect === 'M' ? 'moment' : 'force'] as const;
  const probes = bents.flatMap((bent) =>
    sectionsOf(pier, bent).flatMap((y) => {
      const shares = bent.shares(quiet, bent.head(y, effect), kind);
      return senses.map((sense) => ({ ...probeOf([[sense, shares]]), bent, y, sense }));
    }),
  );
  const item = greatestCase(loading.worst(['ultimate'], probes));
  const { bent, y, sense } = item.probe;
  const shares = bent.shares(s, bent.head(y, effect), kind, 0, [s.constant('y', 'm', label.y, y)]);
  const total = shareOf(shares, totalsOf(s, item));
  return {
    label: fill(label.at, { y: Number(y.toFixed(2)), combination: item.label }),
    value: s.step(
      `${effect}_u`,
      effect === 'M' ? 'kNm' : 'kN',
      label[effect],
    )`max(0, ${sense > 0 ? total : f`-${total}`})`,
  };
}

/** Each line's spacing of bearings is tried with the whole load. Returns the greatest hogging moment. */
export function checkHead(sheet: Sheet, pier: Pier, bents: readonly Bent[], loading: Loading): Quantity {
  const { given, web, headDepth: h } = pier;
  const { head, materials } = given;
  const s = sheet.section('head', label.head);
  const bend = (face: 'top' | 'bottom'): { Mu: Quantity; section: ReturnType<typeof beamSection> } => {
    const own = s.scope(face);
    const found = worstOf(own, pier, bents, loading, 'M', [face === 'top' ? -1 : 1]);
    const section = beamSection(own, materials, web, h, head[face], head.stirrups.diameter);
    if (found.value.base >= 1) checkBending(own, label[face], section, { ultimate: [found] });
    else
      own.check('flexure', titled(label[face], title.flexure), () =>
        notApplicable(concrete.provisions.flexure, label.unbent, found.value),
      );
    return { Mu: found.value, section };
  };
  const { Mu, section } = bend('top');
  bend('bottom');
  const shear = worstOf(s, pier, bents, loading, 'V', SIGNS);
  if (pier.columns.length > 1) {
    checkShear(s, label.head, section, shear, head.stirrups);
    return Mu;
  }
  const a = s.step('a', 'mm', label.a)`${Mu} / max(1[kN], ${shear.value})`;
  s.branch('short', label.short, f`${a} <= ${section.d}`, {
    no: (s) => void checkShear(s, label.head, section, shear, head.stirrups),
    yes(sheet) {
      const s = sheet.scope('corbel');
      const legs = f`${head.ties.legs} * floor(2 * ${section.d} / (3 * ${head.ties.spacing}))`;
      checkCorbel(
        s,
        label.head,
        { ...section, Vu: shear.value, a },
        { As: section.As, Ah: concrete.barArea(s, legs, head.ties.diameter, 'A_h') },
      );
    },
  });
  return Mu;
}
