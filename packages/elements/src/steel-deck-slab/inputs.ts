import { text } from '@bentang/sheet';
import { basis, buildingLink, LINKED, sourceChoice, sourceTitle, TYPED } from '../building/link';
import { spanOver } from '../building/members/limits';
import { constructionLoad, slab } from '../building/members/slab';
import { count, group, number, variant, type InputsOf } from '../fields';
import { mesh, yieldStrength } from '../reinforced/inputs';
import { shortName } from '../truss/section-inputs';

const typed = {
  basis,
  span: number('L', 'm', text('Span', 'Bentang'), { min: 0.5, max: 6, initial: 3 }),
  spans: count('n', text('Spans in a row', 'Jumlah bentang menerus'), { min: 1, max: 100, initial: 3 }),
  slab,
  dead: number('w_sdl', 'kPa', text('Finishes, services and partitions', 'Beban mati tambahan'), {
    min: 0,
    max: 30,
    initial: 1.5,
  }),
  live: number('w_L', 'kPa', text('Live load', 'Beban hidup'), { min: 0, max: 40, initial: 2.4 }),
  construction: constructionLoad,
};

const floor = {
  ...shortName(
    text('Floor', 'Lantai'),
    text('A name from the building’s floor loads.', 'Nama dari beban lantai gedung.'),
  ),
  initial: 'Floor',
};

export const inputs = {
  source: variant(
    sourceTitle,
    { ...sourceChoice, label: text('Slab and loads', 'Pelat dan beban') },
    {
      typed: { label: TYPED, fields: typed },
      building: { label: LINKED, fields: { building: buildingLink, floor } },
    },
  ),
  deck: group(
    text('Steel deck', 'Dek baja'),
    {
      thickness: number('t_d', 'mm', text('Thickness', 'Tebal'), { min: 0.5, max: 1.6, initial: 0.75 }),
      fy: number('f_yd', 'MPa', text('Yield strength', 'Tegangan leleh'), { min: 230, max: 550, initial: 550 }),
      I: number('I_d', 'cm4/m', text('Second moment', 'Momen inersia'), { min: 5, max: 400, initial: 48 }),
      S: number('S_d', 'cm3/m', text('Section modulus', 'Modulus penampang'), { min: 2, max: 100, initial: 11 }),
      props: count('n_p', text('Lines of props in a span', 'Baris penopang per bentang'), {
        min: 0,
        max: 4,
        initial: 1,
      }),
    },
    text(
      'The effective properties from its maker. It is the slab’s sagging steel.',
      'Sifat efektif dari pabriknya. Dek menjadi tulangan positif pelat.',
    ),
  ),
  top: mesh(text('Bars over the beams', 'Tulangan di atas balok'), 't', 8, 150),
  cross: mesh(text('Bars across the ribs', 'Tulangan melintang gelombang'), 'c', 8, 250),
  bars: group(text('Bars', 'Tulangan'), {
    fy: yieldStrength,
    cover: number('c', 'mm', text('Top cover', 'Selimut atas'), { min: 15, max: 40, initial: 20 }),
    tabled: number(
      'A_s,table',
      'mm2/m',
      text('Hogging steel in the maker’s table', 'Tulangan negatif menurut tabel pabrik'),
      {
        min: 0,
        max: 3000,
        initial: 0,
        optional: true,
        help: text('0 if there is none.', '0 bila tidak ada.'),
      },
    ),
    limit: spanOver('r_L', text('Limit on live deflection', 'Batas lendutan beban hidup'), 360),
  }),
};

export type SlabElementInputs = InputsOf<typeof inputs>;
