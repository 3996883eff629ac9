import { elasticPlastic, ReinforcedSection, stressBlock, type Point } from '@bentang/analysis';
import { f, notApplicable, notChecked, sum, text, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import { dimension, mm, type Shape } from '../figures';
import type { Calculated } from '../kind';
import { unless } from '../problems';
import { checkBending, checkCracking, checkLeastSteel, checkShear, title, titled } from '../reinforced/checks';
import { checkInteraction, type BeamColumn } from '../reinforced/column';
import { beamShapes, bundlePlaces } from '../reinforced/drawing';
import type { Bundle, Materials, Stirrups } from '../reinforced/inputs';
import { beamSection, bundleDepth, bundleProblems, clearGap, coverProblems, meshProblems } from '../reinforced/section';
import type { Section } from '../reinforced/section';
import type { Beam, Forces } from './inputs';

export const label = {
  section: text('Section', 'Penampang'),
  across: text('Section, along the width', 'Penampang, searah lebar'),
  typed: text('Forces as typed', 'Gaya sesuai masukan'),
  bent: text('It only bends in the plane of its depth', 'Hanya melentur pada bidang tingginya'),
  sheared: text('It is sheared along its width', 'Tergeser searah lebarnya'),
  Ag: text('Gross area', 'Luas bruto'),
  Ast: text('Area of all the main bars', 'Luas seluruh tulangan utama'),
  d: text('Effective depth', 'Tinggi efektif'),
  width: text('Width that counts for least steel', 'Lebar untuk tulangan minimum'),
  pressed: text('The axial force makes it a column', 'Gaya aksial menjadikannya kolom'),
  column: text(
    'Past a tenth of f′c the section is a column, with a lower φ in place of this limit.',
    'Di atas sepersepuluh f′c penampang menjadi kolom, dengan φ lebih rendah sebagai ganti batas ini.',
  ),
  simple: text('There is no tension, and no moment along the width', 'Tidak ada tarik maupun momen searah lebar'),
  stresses: text(
    'Bar stresses in service are not found under axial tension or bending both ways.',
    'Tegangan layan tulangan tidak dihitung untuk tarik aksial atau lentur dua arah.',
  ),
  narrow: text('The flange is narrower than the web.', 'Sayap lebih sempit daripada badan.'),
  thick: text('The flange is as thick as the whole section.', 'Tebal sayap mencapai tinggi seluruh penampang.'),
};

const linksOf = ({ stirrups }: Beam): Stirrups | undefined => (stirrups.layout === 'regular' ? stirrups : undefined);

function facesOf({ bars, opposite }: Beam): (readonly ['top' | 'bottom', Bundle, string])[] {
  const bottom = ['bottom', bars, 'section.bars'] as const;
  return opposite.layout === 'bars' ? [bottom, ['top', opposite, 'section.opposite']] : [bottom];
}

export function beamProblems(beam: Beam, { cover }: Materials): Problem[] {
  const { width, depth, flange, opposite } = beam;
  const [links, faces] = [linksOf(beam), facesOf(beam)];
  const gap = opposite.layout === 'bars' ? clearGap(opposite.diameter) : 0;
  const stacked = faces.reduce((total, [, bars]) => total + bundleDepth(bars), gap + 2 * (links?.diameter.base ?? 0));
  return [
    ...coverProblems(cover, depth, stacked, links || faces.length > 1 ? 2 : 1),
    ...faces.flatMap(([, bars]) => bundleProblems(bars, width, cover, links?.diameter)),
    ...(links ? meshProblems(links) : []),
    ...(flange.side === 'none'
      ? []
      : [
          ...unless(mm(flange.width) >= mm(width), flange.width, label.narrow),
          ...unless(mm(flange.thickness) < mm(depth), flange.thickness, label.thick),
        ]),
  ];
}

/** From the bottom left corner of the web. The tension bars are at the bottom. */
function boundaryOf({ width, depth, flange }: Beam): Point[] {
  const [b, h] = [mm(width), mm(depth)];
  const [wing, t] = flange.side === 'none' ? [0, 0] : [(mm(flange.width) - b) / 2, mm(flange.thickness)];
  const levels = wing > 0 ? [0, h - t, h - t, h] : [0, h];
  const right = levels.map((y, i): Point => [b + (i < 2 ? 0 : wing), flange.side === 'tension' ? h - y : y]);
  return [...right, ...right.toReversed().map(([x, y]): Point => [b - x, y])];
}

function beamColumn(s: Sheet, beam: Beam, materials: Materials, areas: readonly Quantity[]): BeamColumn {
  const { width: b, depth: h, flange } = beam;
  const { fc, fy, cover } = materials;
  const [links, faces] = [linksOf(beam), facesOf(beam)];
  const wings = flange.side === 'none' ? [] : [f`(${flange.width} - ${b}) * ${flange.thickness}`];
  const Ag = s.step('A_g', 'mm2', label.Ag)`${sum([f`${b} * ${h}`, ...wings])}`;
  const axial = { Ag, Ast: s.step('A_st', 'mm2', label.Ast)`${sum(areas)}`, fc, fy };
  const beta1 = concrete.stressBlockFactor(s, fc);
  const material = elasticPlastic(concrete.BAR_MODULUS, fy.base);
  const margin = mm(cover) + (links ? mm(links.diameter) : 0);
  const section = new ReinforcedSection({
    concrete: [
      { outline: boundaryOf(beam), material: stressBlock(0.85 * fc.base, beta1.base, concrete.CRUSHING_STRAIN) },
    ],
    bars: faces.flatMap(([face, bars]) =>
      bundlePlaces(bars, face, mm(b), mm(h), margin).map((at) => ({
        at,
        material,
        area: (Math.PI * mm(bars.diameter) ** 2) / 4,
      })),
    ),
  });
  const bars = faces.flatMap(([, { count, diameter, layers }]) => [count, diameter, layers]);
  return {
    ...axial,
    ...concrete.axialResistance(s, axial, 'tied'),
    binding: 'tied',
    facts: [Ag, ...bars, cover, ...(links ? [links.diameter] : []), fc, fy, beta1],
    strength(N, Mx, My) {
      if (My !== 0) return section.biaxial({ N, Mx, My });
      // Unequal faces may carry an axial force only with the help of a moment, which is not relied on.
      const [sagging, hogging] = [section.ultimate(N, 0), section.ultimate(N, Math.PI)];
      return sagging && hogging && sagging.Mx > 0 && hogging.Mx <= 0 ? sagging : undefined;
    },
  };
}

/** A flange, bars in both faces, an axial force or a second moment: all go by strain compatibility. */
function checkInGeneral(
  s: Sheet,
  beam: Beam,
  section: Section,
  { Pu, Mu, Muy }: Forces,
): Readonly<{ Ag: Quantity; plots: Calculated<unknown>['plots'] }> {
  const { flange, opposite: other } = beam;
  const { materials, b, h, As, fc } = section;
  const top =
    other.layout === 'bars' && beamSection(s.scope('opposite'), materials, b, h, other, linksOf(beam)?.diameter);
  const whole = beamColumn(s, beam, materials, top ? [As, top.As] : [As]);
  const plot = checkInteraction(s, label.section, whole, [
    { label: label.typed, forces: () => ({ P: Pu, Mx: Mu, My: Muy }) },
  ]);

  const counted = flange.side === 'tension' ? s.step('b_min', 'mm', label.width)`min(2 * ${b}, ${flange.width})` : b;
  checkLeastSteel(s, label.section, { ...section, b: counted });
  s.check('ductility', titled(label.section, title.ductility), (s) => {
    const pressed = s.condition('pressed', label.pressed, f`${Pu} > 0.1 * ${fc} * ${whole.Ag}`);
    if (pressed.base === 1) return notApplicable(concrete.provisions.flexure, label.column, pressed);
    return concrete.flangedDuctility(s.given(pressed), {
      ...section,
      flange: flange.side === 'compression' ? flange : undefined,
      opposite: top ? { As: top.As, dc: f`${h} - ${top.d}` } : undefined,
    });
  });
  s.branch('simple', label.simple, f`${Pu} >= 0 and ${Muy} <= 0`, {
    yes: (s) => checkCracking(s, label.section, section, beam.Ms),
    no: (s) =>
      s.check('cracking', titled(label.section, title.cracking), () =>
        notChecked(aashto.provisions.crackControl, label.stresses),
      ),
  });
  return { Ag: whole.Ag, plots: [plot] };
}

function drawingOf(beam: Beam, { cover }: Materials): Shape[] {
  const { width: b, depth: h, flange } = beam;
  const fields = { b: 'section.width', h: 'section.depth', stirrups: 'section.stirrups' };
  const shapes = beamShapes({
    b,
    h,
    cover,
    faces: facesOf(beam),
    stirrups: linksOf(beam),
    fields,
    boundary: boundaryOf(beam),
  });
  if (flange.side === 'none') return shapes;
  const [wing, t, isOnTop] = [(mm(flange.width) - mm(b)) / 2, mm(flange.thickness), flange.side === 'compression'];
  return [
    ...shapes,
    dimension(isOnTop ? 'top' : 'bottom', isOnTop ? 0 : 1, -wing, mm(b) + wing, 'section.flange.width'),
    dimension('left', 1, isOnTop ? mm(h) - t : 0, isOnTop ? mm(h) : t, 'section.flange.thickness'),
  ];
}

export function checkBeam(sheet: Sheet, beam: Beam, forces: Forces, materials: Materials): Calculated<undefined> {
  const { member, width: b, depth: h, flange, opposite, stirrups } = beam;
  const { Pu, Mu, Muy, Vu, Vuy } = forces;
  const links = linksOf(beam);
  const bent = sheet.condition('bent', label.bent, f`abs(${Pu}) <= 0 and ${Muy} <= 0`);
  const s = sheet.given(member, flange.choice, opposite.choice, stirrups.choice, bent);
  const section = beamSection(s, materials, b, h, beam.bars, links?.diameter, member.option);
  const isPlain = bent.base === 1 && flange.side === 'none' && opposite.layout === 'none';
  const bending = { ultimate: [{ label: label.typed, value: Mu }], service: beam.Ms };
  const resistances = isPlain ? [checkBending(s, label.section, section, bending)] : [];
  const general = isPlain ? undefined : checkInGeneral(s, beam, section, forces);
  const axial = general && { Pu, Ag: general.Ag };
  resistances.push(checkShear(s, label.section, section, { label: label.typed, value: Vu }, links, axial));
  s.branch('sheared', label.sheared, f`${Vuy} > 0`, {
    yes(sheet) {
      const s = sheet.scope('across');
      const web = { ...section, b: h, d: s.step('d', 'mm', label.d)`${b} - ${section.dc}`, member: 'slab' } as const;
      checkShear(s, label.across, web, { label: label.typed, value: Vuy }, undefined, axial);
    },
    no: () => undefined,
  });
  return {
    outputs: undefined,
    highlights: [section.d, section.As, ...resistances],
    drawings: [{ id: 'section', title: label.section, shapes: drawingOf(beam, materials) }],
    plots: general?.plots,
  };
}
