import { text, type Problem, type Quantity } from '@bentang/sheet';
import type { concrete } from '@bentang/standards';
import { designBasis } from '../design-basis';
import { choice, group, link, number, variant, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { checkBending, checkCover, checkShear } from '../reinforced/checks';
import { beamShapes } from '../reinforced/drawing';
import { bundle, materials, stirrupFields } from '../reinforced/inputs';
import { beamSection, bundleDepth, bundleProblems, coverProblems, meshProblems } from '../reinforced/section';

const inputs = {
  basis: link(
    designBasis,
    text('Design basis', 'Dasar perencanaan'),
    text('It brings any overridden factors.', 'Membawa faktor yang diganti.'),
  ),
  forces: group(
    text('Forces', 'Gaya'),
    {
      Mu: number('M_u', 'kNm', text('Design moment', 'Momen terfaktor'), { min: 0, max: 1e6, initial: 200 }),
      Vu: number('V_u', 'kN', text('Design shear', 'Geser terfaktor'), { min: 0, max: 1e6, initial: 180 }),
      Ms: number('M_s', 'kNm', text('Moment in service', 'Momen layan'), {
        min: 0,
        max: 1e6,
        initial: 130,
        help: text('For crack control.', 'Untuk kendali retak.'),
      }),
    },
    text(
      'As magnitudes, on the whole width. The bars are in the face that the moment pulls.',
      'Nilai mutlak, pada seluruh lebar. Tulangan berada di sisi yang tertarik oleh momen.',
    ),
  ),
  section: group(text('Section', 'Penampang'), {
    member: choice<concrete.Member>(
      text('Member', 'Komponen'),
      { beam: text('Beam', 'Balok'), slab: text('Slab or wall', 'Pelat atau dinding') },
      {
        initial: 'beam',
        help: text(
          'A beam needs more least steel, and stirrups sooner.',
          'Balok memerlukan tulangan minimum lebih besar, dan sengkang lebih awal.',
        ),
      },
    ),
    width: number('b', 'mm', text('Width', 'Lebar'), { min: 75, max: 20000, initial: 350 }),
    depth: number('h', 'mm', text('Depth', 'Tinggi'), { min: 60, max: 6000, initial: 600 }),
  }),
  bars: bundle(text('Tension bars', 'Tulangan tarik'), 'b', 4, 22, 1),
  stirrups: variant(
    text('Stirrups', 'Sengkang'),
    { key: 'layout', label: text('Layout', 'Susunan'), initial: 'regular' },
    {
      regular: { label: text('Evenly spaced', 'Berjarak sama'), fields: stirrupFields },
      none: { label: text('None', 'Tidak ada'), fields: {} },
    },
  ),
  materials,
};

const label = { section: text('Section', 'Penampang'), typed: text('Forces as typed', 'Gaya sesuai masukan') };

function validate({ section, bars, stirrups, materials: { cover } }: InputsOf<typeof inputs>): Problem[] {
  const links = stirrups.layout === 'regular' ? stirrups : undefined;
  return [
    ...coverProblems(cover, section.depth, bundleDepth(bars) + 2 * (links?.diameter.base ?? 0), links ? 2 : 1),
    ...bundleProblems(bars, section.width, cover, links?.diameter),
    ...(links ? meshProblems(links) : []),
  ];
}

export const concreteSection = defineKind<typeof inputs, Readonly<Record<'phiMn' | 'phiVn', Quantity>>>({
  id: 'concrete-section',
  title: text('Reinforced concrete section', 'Penampang beton bertulang'),
  description: text(
    'A rectangular beam or strip of slab under typed forces, to RSNI T-12-2004.',
    'Balok persegi atau pias pelat dengan gaya yang diisikan, menurut RSNI T-12-2004.',
  ),
  inputs,
  notCovered: [
    text(
      'Axial force, torsion, flanges, and the help of bars in compression.',
      'Gaya aksial, puntir, sayap, dan sumbangan tulangan tekan.',
    ),
    text(
      'Anchorage, laps, deflection and deep beams.',
      'Panjang penyaluran, sambungan lewatan, lendutan, dan balok tinggi.',
    ),
  ],
  validate,
  calculate(sheet, { forces, section: { member, width: b, depth: h }, bars, stirrups, materials }) {
    const s = sheet.section('section', label.section).given(member, stirrups.choice);
    const links = stirrups.layout === 'regular' ? stirrups : undefined;
    const section = beamSection(s, materials, b, h, bars, links?.diameter, member.option);
    const phiMn = checkBending(s, label.section, section, {
      ultimate: [{ label: label.typed, value: forces.Mu }],
      service: forces.Ms,
    });
    const phiVn = checkShear(s, label.section, section, { label: label.typed, value: forces.Vu }, links);
    checkCover(sheet, materials);
    const shapes = beamShapes({
      b,
      h,
      cover: materials.cover,
      faces: [['bottom', bars, 'bars']],
      stirrups: links,
      fields: { b: 'section.width', h: 'section.depth' },
    });
    return {
      outputs: { phiMn, phiVn },
      highlights: [section.d, section.As, phiMn, phiVn],
      drawings: [{ id: 'section', title: label.section, shapes }],
    };
  },
});
