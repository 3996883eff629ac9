import { f, text, valueIn, type Sheet } from '@bentang/sheet';
import { concrete } from '@bentang/standards';
import type { Plot } from '../figures';
import { titled } from '../reinforced/checks';
import * as columns from '../reinforced/column';
import { stripWidth } from '../reinforced/section';
import type { Combining } from '../substructure/combinations';
import { stirrupsIn } from '../substructure/links';
import { forcesOf, Loading, SIGNS, towards } from '../substructure/loading';
import { stemCases } from '../substructure/stem-cases';
import { checkWallShrinkage } from '../substructure/wall';
import { actionsAbove, type Abutment } from './actions';

const label = {
  wall: text('Breast wall', 'Dinding abutment'),
  k: text('Effective length factor of a cantilever', 'Faktor panjang efektif kantilever'),
  Lu: text('Height of the wall', 'Tinggi dinding'),
  sustained: text('Sustained share of the load', 'Bagian beban yang menetap'),
  inPlane: text('shear in its plane', 'geser sebidang'),
  Vu: text('Design shear', 'Geser terfaktor'),
};

/** Over its whole width, at its foot. */
export function checkBreastWall(sheet: Sheet, abutment: Abutment, combining: Combining): Plot {
  const { given, slab, masses } = abutment;
  const { wall, materials, levels } = given;
  const loads = sheet.section('wall-loads', text('Loads on the breast wall', 'Beban pada dinding abutment'));
  const moving = masses.wings ? [masses.body, masses.wings] : [masses.body];
  const x = f`(${slab.faces.front} + ${slab.faces.back}) / 2`;
  const loading = new Loading(loads, combining, actionsAbove(loads, abutment, { x, z: slab.root, moving }));

  const s = sheet.section('wall', label.wall);
  const links = stirrupsIn(s, wall.links, slab.width);
  const column = columns.describeColumn(s, {
    shape: 'wall',
    depth: wall.thickness,
    width: slab.width,
    bars: wall.upright,
    under: wall.level.diameter,
    ties: links && { ...links, legsX: links.legs, legsY: links.legs },
    materials,
  });
  const slender = columns.checkSlenderness(s, label.wall, column, {
    x: { k: s.constant('k', '-', label.k, 2.1), Lu: s.step('L_u', 'm', label.Lu)`${levels.seat} - ${slab.root}` },
    betaD: s.constant('beta_d', '-', label.sustained, 1),
  });
  const cases = stemCases(loading, [valueIn(wall.thickness, 'm'), valueIn(slab.width, 'm')]).map(
    (item): columns.ColumnCase => ({ label: item.label, forces: (s) => forcesOf(s, item, 'P', 'Mx', 'My') }),
  );
  const plot = columns.checkInteraction(s, label.wall, column, cases, { slender });
  const sheared = loading.worst(
    ['ultimate'],
    SIGNS.map((Tx) => ({ Tx, P: -1e-3, label: towards('x', Tx) })),
  );
  const shearCases = sheared.map((item): columns.ColumnCase => ({
    label: item.label,
    forces(s) {
      const { Tx, ...rest } = forcesOf(s, item, 'P', 'Mx', 'Tx');
      return { ...rest, Vx: Tx };
    },
  }));
  columns.checkColumnShear(s, label.wall, column, shearCases);

  const along = s.scope('y');
  const Av = concrete.barArea(along, f`2`, wall.level.diameter, 'A_v');
  const rhoH = concrete.wallSteelRatio(along, { Av, h: wall.thickness, spacing: wall.level.spacing });
  const Vr = concrete.wallShearResistance(along, {
    b: slab.width,
    h: wall.thickness,
    root: column.root,
    rhoH,
    fy: materials.fy,
  });
  along.governing('shear', titled(label.wall, label.inPlane), loading.worst(['ultimate'], [{ Ty: 1 }]), (s, item) => ({
    provision: concrete.provisions.wallPier,
    demand: s.step('V_u', 'kN', label.Vu)`abs(${forcesOf(s, item, 'Ty').Ty})`,
    capacity: Vr,
  }));
  columns.checkColumnBars(s, label.wall, column, 'wall');
  checkWallShrinkage(s, label.wall, stripWidth(s), wall.thickness, wall);
  return plot;
}
