import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import type { Plot } from '../figures';
import * as columns from '../reinforced/column';
import type { Loading } from '../substructure/loading';
import type { Bent } from './bent';
import { columnCases } from './column-cases';
import type { Pier } from './shape';

export const stemTitle = text('Stem', 'Badan pilar');

const label = {
  free: text('Effective length factor of a cantilever', 'Faktor panjang efektif kantilever'),
  sway: text('Effective length factor in a frame that sways', 'Faktor panjang efektif pada portal bergoyang'),
  span: text('From the hinge to the point of no moment', 'Dari sendi ke titik momen nol'),
  hinges: text('The stem must be detailed to hinge', 'Badan pilar harus didetail untuk sendi plastis'),
};

export function checkStem(
  s: Sheet,
  pier: Pier,
  bent: Bent,
  loading: Loading,
  R: Readonly<Record<columns.Axis, Quantity>>,
): Plot {
  const { given, column, seat } = pier;
  const { stem, earthquake, seismic } = given;
  const isBent = pier.columns.length > 1;
  const free = { k: s.constant('k', '-', label.free, 2.1), Lu: seat };
  const across = isBent ? { k: s.constant('k_y', '-', label.sway, 1.2), Lu: stem.height } : free;
  const slender = columns.checkSlenderness(s, stemTitle, column, { x: free, y: across, betaD: stem.sustained });
  const hinges = s
    .under(concrete.provisions.confinement)
    .condition(
      'hinges',
      label.hinges,
      f`${earthquake.zone} >= 3 or (${earthquake.zone} >= 2 and max(${R.x}, ${R.y}) > 1.5)`,
    );
  const isConfined = hinges.base === 1 || seismic.phi.option === 'hinge';
  const cases = columnCases(s, pier, bent, loading, R);
  const plot = columns.checkInteraction(s, stemTitle, column, cases.bent, {
    slender,
    hingeFactor: seismic.phi.option === 'hinge' ? seismic.phi : undefined,
  });
  const shearSpan = { x: stem.height, y: isBent ? s.step('L_v', 'm', label.span)`${stem.height} / 2` : stem.height };
  columns.checkColumnShear(
    s.given(hinges),
    stemTitle,
    column,
    cases.sheared,
    isConfined ? { clearHeight: stem.height, shearSpan } : undefined,
  );
  const isWall = column.size.y.base >= 2 * column.size.x.base && !isConfined;
  columns.checkColumnBars(s.given(hinges), stemTitle, column, isWall ? 'wall' : 'column');
  if (isConfined) columns.checkConfinement(s, stemTitle, column, stem.height);
  return plot;
}
