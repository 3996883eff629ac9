import { f, fill, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashtoSteel, filletLength } from '@bentang/standards';
import { Seating, type Seat } from '../../bearings/seat';
import type { Analysed } from '../forces';
import { item } from '../layout';
import { stationOver, supportName } from '../supports';

const title = {
  outstand: text('Outstand of a bearing stiffener', 'Tonjolan pengaku tumpuan'),
  contact: text('Bearing stiffeners on the flange', 'Pengaku tumpuan pada sayap'),
  column: text('Bearing stiffeners as a column', 'Pengaku tumpuan sebagai kolom'),
  weld: text('Welds of the bearing stiffeners', 'Las pengaku tumpuan'),
  diaphragm: text('Shear in the diaphragm', 'Geser pada diafragma'),
};

const label = {
  Ru: text('{support}: design reaction on one bearing', '{support}: reaksi terfaktor satu perletakan'),
  Uu: text('{support}: design uplift on one bearing', '{support}: gaya angkat terfaktor satu perletakan'),
  F: text('Greater of the reaction and the uplift', 'Yang terbesar dari reaksi dan gaya angkat'),
  runs: text('Length of all the fillets', 'Panjang seluruh las sudut'),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
};

/** Returns the design reaction and the uplift of a bearing at each support. */
export function checkSupports(
  sheet: Sheet,
  girder: Analysed,
  seats: readonly Seat[],
): Record<'down' | 'up', Quantity>[] {
  const {
    spec: { bearingStiffeners: flats, box, weld },
    materials,
    code,
  } = girder;
  const cases = seats.map((seat, index) => {
    const support = supportName(index);
    const s = sheet.section(`support-${index + 1}`, support);
    const seating = new Seating(s, seat);
    const [down, up] = [
      seating.reaction(s, fill(label.Ru, { support })),
      seating.uplift(s, fill(label.Uu, { support })),
    ];
    return {
      label: support,
      station: stationOver(girder, index),
      down,
      up,
      force: s.step('F_u', 'kN', label.F)`max(${down}, ${up})`,
    };
  });

  const s = sheet.section('supports', text('Over the supports', 'Di atas tumpuan'));
  const provision = aashtoSteel.provisions.bearingStiffener;
  const stiffenersAt = (s: Sheet, { station }: (typeof cases)[number]): aashtoSteel.BearingStiffeners => {
    const { D, tw, bb } = girder.section(s, station);
    return {
      ...flats,
      height: D,
      t: box?.diaphragm ?? tw,
      seated: box ? flats.width : f`min(${flats.width}, (${bb} - ${tw}) / 2)`,
    };
  };
  s.check('outstand', title.outstand, (s) => ({
    provision,
    demand: flats.width,
    capacity: aashtoSteel.greatestOutstand(s.under(provision), materials, flats),
  }));
  s.governing('contact', title.contact, cases, (s, each) => ({
    provision,
    demand: each.down,
    capacity: aashtoSteel.fittedBearing(s, materials.fy, stiffenersAt(s, each)),
  }));
  s.governing('column', title.column, cases, (s, each) => ({
    provision,
    demand: each.force,
    capacity: aashtoSteel.bearingColumn(s, code, materials, stiffenersAt(s, each)),
  }));
  s.governing('weld', title.weld, cases, (s, each) => {
    const { height, t } = stiffenersAt(s, each);
    return {
      provision: code.provisions.weld,
      demand: filletLength(
        s,
        code,
        {
          ...weld,
          t: item(
            [flats.thickness, t].sort((a, b) => a.base - b.base),
            0,
          ),
          fu: materials.fu,
        },
        each.force,
      ),
      capacity: s.step('L_prov', 'mm', label.runs)`4 * ${flats.pairs} * (${height} - 2 * ${flats.clip})`,
    };
  });
  if (box)
    s.governing('diaphragm', title.diaphragm, cases, (s, { station, force }) => {
      const Vn = aashtoSteel.webShear(s, { ...materials, Dw: girder.section(s, station).D, tw: box.diaphragm });
      return {
        provision: aashtoSteel.provisions.shear,
        demand: force,
        capacity: s.step('phi V_n', 'kN', label.phiVn)`${s.factor(code.phi.shear)} * ${Vn}`,
      };
    });
  return cases;
}
