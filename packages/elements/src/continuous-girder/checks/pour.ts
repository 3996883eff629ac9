import {
  f,
  notApplicable,
  notChecked,
  sum,
  text,
  type Operand,
  type Outcome,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { aashto, aashtoSteel } from '@bentang/standards';
import { names, SENSES, type Sense } from '../effects';
import { forcesAt, type Analysed } from '../forces';
import { item, type Station } from '../layout';
import type { Section } from '../section';
import { duringPour, pourLoad, type Flange } from '../stresses';
import { checkAlong } from './along';
import { compressionLimit, untwisted } from './hogging';

const title = {
  top: text('Top flange during the pour', 'Sayap atas saat pengecoran'),
  bottom: text('Bottom flange during the pour', 'Sayap bawah saat pengecoran'),
  web: text('Bend-buckling of the web during the pour', 'Tekuk lentur badan saat pengecoran'),
  bracing: text('Torsion of the tub during the pour', 'Puntir bak baja saat pengecoran'),
};

const label = {
  stress: text('Stress in the flange, from the vertical loads', 'Tegangan sayap akibat beban vertikal'),
  Dc: text('Depth of web in compression', 'Tinggi badan tertekan'),
  thrust: text(
    'Sideways load on a top flange, from the web’s slope and the overhang',
    'Beban lateral pada sayap atas, akibat kemiringan badan dan kantilever',
  ),
  fl: text('Lateral bending stress', 'Tegangan lentur lateral'),
  tip: text('Stress at the tip of the flange', 'Tegangan di ujung sayap'),
  limit: text('Design stress', 'Tegangan rencana'),
  one: text('Limit', 'Batas'),
  T: text('Torque from the construction load on one half', 'Puntir akibat beban pelaksanaan pada separuh lebar'),
  open: text(
    'An open tub has almost no stiffness in torsion, and can buckle as a whole. Brace it, or show its stability by other means.',
    'Bak terbuka hampir tidak memiliki kekakuan puntir dan dapat menekuk secara keseluruhan. Pasang ikatan, atau buktikan stabilitasnya dengan cara lain.',
  ),
  closed: text('An I-girder has no cell to close.', 'Gelagar I tidak memiliki sel.'),
};

const provision = aashtoSteel.provisions.casting;

interface Poured extends Readonly<Record<'fbu' | 'Dc', Quantity>> {
  readonly section: Section;
}

/** The top flange stands on cross-frames, and bends between them as a continuous beam. */
function lateralStress(
  s: Sheet,
  { spec: { slab, arrangement } }: Analysed,
  { box, bt, tt, D }: Section,
  w: Quantity,
): Quantity {
  const parts: Operand[] = [
    ...(box ? [f`${w} / 2 * tan(${box.theta})`] : []),
    ...(slab.overhang ? [f`${w} / ${slab.width} * ${slab.overhang}^2 / (2 * ${D})`] : []),
  ];
  const thrust = s.step('w_h', 'kN/m', label.thrust)`${sum(parts)}`;
  return s.step('f_l1', 'MPa', label.fl)`${thrust} * ${arrangement.crossFrames}^2 / 10 / (${tt} * ${bt}^2 / 6)`;
}

function checkTub(s: Sheet, girder: Analysed, torque: (s: Sheet, station: Station) => Quantity): void {
  const {
    spec: { box },
    layout,
    materials,
    code,
  } = girder;
  if (!box) return;
  const atSupports = layout.stations.filter(({ node }) => layout.supportNodes.includes(node));
  checkAlong(s.given(box.choices.bracing), 'torsion', title.bracing, atSupports, (s, station): Outcome => {
    const tub = girder.section(s, station).box;
    const { bracing } = box;
    if (!tub) return notApplicable(provision, label.closed);
    const T = torque(s, station);
    if (!bracing) return notChecked(aashtoSteel.provisions.topBracing, label.open, aashtoSteel.openTorsion(s, tub));
    const { A0, d } = aashtoSteel.bracedCell(s, tub, bracing, materials);
    // The other diagonal of an X is in tension, and holds this one at its middle.
    const slenderness = bracing.pattern === 'x' ? f`${d} / (2 * ${bracing.radius})` : f`${d} / ${bracing.radius}`;
    return {
      provision: aashtoSteel.provisions.topBracing,
      demand: aashtoSteel.diagonalForce(s, bracing, aashtoSteel.shearFlow(s, T, A0), d),
      capacity: aashtoSteel.strutResistance(s, code, materials, bracing.area, slenderness),
    };
  });
}

/** The steel alone, unpropped. */
export function checkPour(sheet: Sheet, girder: Analysed): void {
  const s = sheet.section('pour', text('During the pour', 'Saat pengecoran'));
  const {
    spec,
    layout: { stations },
    code,
  } = girder;
  const w = pourLoad(s, girder, 'ultimate');
  const phi = s.factor(code.phi.flexure);
  const poured = (s: Sheet, station: Station, sense: Sense, flange: Flange): Poured => {
    const section = girder.section(s, station);
    const {
      steel: { y, I },
      H,
      tt,
      tb,
      D,
      Dw,
    } = section;
    const M = duringPour(s, girder, names.M, forcesAt(girder, station).moment, sense, ['ultimate', w]);
    const [arm, depth] = flange === 'top' ? [f`${H} - ${y}`, f`${H} - ${y} - ${tt}`] : [y, f`${y} - ${tb}`];
    return {
      section,
      fbu: s.step('f_bu', 'MPa', label.stress)`max(0, ${sense > 0 ? M : f`-${M}`}) * ${arm} / ${I}`,
      Dc: s.step('D_c', 'mm', label.Dc)`min(${D}, max(0, ${depth})) * ${Dw} / ${D}`,
    };
  };
  const size = (station: Station, sense: Sense): number => {
    return (
      sense * duringPour(s.untraced(), girder, names.M, forcesAt(girder, station).moment, sense, ['ultimate', w]).base
    );
  };
  const yieldLimit = (s: Sheet): Quantity => s.step('phi F_n', 'MPa', label.limit)`${phi} * ${spec.steel.fy}`;

  const cases = stations.flatMap((station) =>
    SENSES.filter((sense) => sense > 0 || size(station, sense) > 0).map((sense) => ({
      label: station.label,
      station,
      sense,
    })),
  );
  s.governing('top-flange', title.top, cases, (s, { station, sense }) => {
    const { section, fbu, Dc } = poured(s, station, sense, 'top');
    const first = lateralStress(s, girder, section, w);
    if (sense < 0)
      return { provision, demand: s.step('f', 'MPa', label.tip)`${fbu} + ${first}`, capacity: yieldLimit(s) };
    const { Fnc, Fcr } = aashtoSteel.bracedFlangeResistance(s, {
      ...section,
      b: section.bt,
      t: section.tt,
      Dc,
      Lb: spec.arrangement.crossFrames,
    });
    const fl = aashtoSteel.amplifiedLateralStress(s, { fl: first, fbu, Fcr });
    return {
      provision,
      demand: aashtoSteel.castingRatio(s, { fbu, fl, Fnc, phi, fy: section.fy }),
      capacity: s.constant('eta_max', '-', label.one, 1),
    };
  });
  s.governing('bottom-flange', title.bottom, cases, (s, { station, sense }) => {
    const { section, fbu, Dc } = poured(s, station, sense, 'bottom');
    return {
      provision,
      demand: fbu,
      capacity: sense > 0 ? yieldLimit(s) : compressionLimit(s, girder, section, { Dc, fv: untwisted(s) }, f`1`),
    };
  });
  s.governing('web', title.web, cases, (s, { station, sense }) => {
    const { section, fbu, Dc } = poured(s, station, sense, sense > 0 ? 'top' : 'bottom');
    const Fcrw = aashtoSteel.bendBuckling(s, section, Dc);
    return {
      provision: aashtoSteel.provisions.bendBuckling,
      demand: fbu,
      capacity: s.step('phi F_crw', 'MPa', label.limit)`${phi} * ${Fcrw}`,
    };
  });
  checkTub(
    s,
    girder,
    (s, { span }) =>
      s.step(
        'T_u',
        'kNm',
        label.T,
      )`${s.factor(aashto.loadFactors.construction)} * ${girder.carried.construction} * ${spec.slab.width}^2 / 8 * ${item(spec.spans, span).length} / 2`,
  );
}
