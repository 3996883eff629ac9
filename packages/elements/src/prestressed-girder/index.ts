import { text, type Quantity } from '@bentang/sheet';
import { defineKind } from '../kind';
import type { Superstructure } from '../superstructure';
import { checkDeflection } from './checks/deflection';
import { checkEndBlock } from './checks/end-block';
import { checkFlexure, flexuralParts } from './checks/flexure';
import { checkHandling } from './checks/handling';
import { checkService } from './checks/service';
import { checkShear, shearParts } from './checks/shear';
import { checkTendons } from './checks/tendons';
import { deckSection, girderSection, tendonProfile } from './drawings';
import { bayOf, erect, type Bay } from './erected';
import { inputs, type GirderInputs } from './inputs';
import { physicalOf } from './physical';
import { plots, type Checked } from './plots';
import { precastOf } from './precast';
import { superstructureOf } from './reactions';
import { sizing } from './sizing';
import { validate } from './validate';

export interface PrestressedGirder extends Superstructure {
  readonly bay: Bay;
  readonly diaphragms: GirderInputs['diaphragms'];
  readonly area: Quantity;
}

export const prestressedGirder = defineKind<typeof inputs, PrestressedGirder>({
  id: 'prestressed-girder',
  title: text('Prestressed concrete girder', 'Gelagar beton prategang'),
  description: text(
    'The precast, post-tensioned girders of a simple span, from stressing to service under a deck that is cast unshored.',
    'Gelagar pracetak pascatarik pada bentang sederhana, dari penarikan hingga masa layan, dengan lantai yang dicor tanpa perancah.',
  ),
  inputs,
  notCovered: [
    text(
      'Pretensioned or unbonded strand, and the bars that hold a duct at a sharp bend.',
      'Strand pratarik atau tanpa lekatan, dan tulangan penahan selongsong pada belokan tajam.',
    ),
    text(
      'The length of girder beyond each bearing, and the stress while only some tendons are stressed.',
      'Panjang gelagar di luar perletakan, dan tegangan saat baru sebagian tendon ditarik.',
    ),
    text(
      'Shear and the epoxy at the joints of a segmental girder.',
      'Geser dan epoksi pada sambungan gelagar segmental.',
    ),
    text(
      'Torsion, and sideways bending from wind, earthquake or overhang brackets.',
      'Puntir, dan lentur lateral akibat angin, gempa, atau konsol bekisting.',
    ),
    text(
      'Rolling over in transport or on the bearings before the diaphragms are fixed, and the lifting loops.',
      'Terguling saat diangkut atau di atas perletakan sebelum diafragma terpasang, serta kait pengangkat.',
    ),
    text(
      'The bars that carry the tension allowed at the top, and the anchorage of stirrups and connectors.',
      'Tulangan pemikul tarik yang diizinkan di serat atas, serta pengangkuran sengkang dan penghubung geser.',
    ),
  ],
  validate,
  sizing,
  calculate(s, given) {
    const precast = precastOf(s, given);
    const tendonLimit = checkTendons(s, precast);
    const handling = checkHandling(s, precast);
    const between = s.section('bay', text('Between the girders', 'Antargelagar'));
    const bay = bayOf(between, precast);
    const erected = erect(s, between, precast, bay);
    const bending = flexuralParts(s.section('ultimate', text('Section at failure', 'Penampang saat runtuh')), precast);
    const web = shearParts(s, precast, bay);
    const checked = erected.map((each): Checked => {
      const service = checkService(each, tendonLimit);
      return {
        erected: each,
        service,
        flexure: checkFlexure(each, bending),
        shear: checkShear(each, web, bending, service),
        deflections: checkDeflection(each),
      };
    });
    checkEndBlock(s, precast);
    const superstructure = superstructureOf(s, precast, bay, erected);

    const {
      section,
      tendons,
      stations: { midspan },
    } = precast;
    const elongations = tendons.all.flatMap(({ jack }) => [...new Set([jack.left.elongation, jack.right.elongation])]);
    return {
      outputs: { ...superstructure, bay, diaphragms: given.diaphragms, area: section.A },
      physical: physicalOf(precast, bay),
      highlights: [
        section.A,
        section.I,
        tendons.Pj,
        precast.transfer(s, midspan).Pi,
        precast.selfWeight(s, midspan),
        precast.deflection.transfer,
        superstructure.reactions.weight,
        ...elongations,
      ],
      drawings: [deckSection(precast, bay), girderSection(precast), tendonProfile(precast)],
      plots: s.isBrief ? [] : plots(precast, handling, checked),
    };
  },
});
