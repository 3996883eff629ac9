import { f, notApplicable, text, type Quantity, type Sheet } from '@bentang/sheet';
import { anchors as anchorage, boltOf, boltsRequired, type SteelCode } from '@bentang/standards';
import type { BearingInputs } from './inputs';

const title = {
  shear: text('Anchors in shear', 'Angkur terhadap geser'),
  tension: text('Anchors in tension, with shear', 'Angkur terhadap tarik, bersama geser'),
  fit: text('The anchors fit the plate', 'Angkur muat pada pelat'),
  sideways: text('Breakout of the concrete in shear', 'Jebol beton akibat geser'),
  upward: text('Breakout of the concrete in tension', 'Jebol beton akibat tarik'),
};

const label = {
  planes: text('Shear planes', 'Bidang geser'),
  all: text('Design resistance of all the anchors', 'Kuat rencana seluruh angkur'),
  each: text('Shear on one anchor', 'Geser pada satu angkur'),
  room: text('Anchors that fit, three diameters apart', 'Angkur yang muat, berjarak tiga diameter'),
  edge: text('Anchors to the edge of the concrete', 'Angkur ke tepi beton'),
  greater: text('The concrete, or its reinforcement if stronger', 'Beton, atau tulangannya bila lebih kuat'),
  shared: text(
    'The concrete left by the shear, or the reinforcement',
    'Sisa kuat beton setelah geser, atau tulangannya',
  ),
  seated: text('Nothing lifts the bearing.', 'Tidak ada yang mengangkat perletakan.'),
};

/** The greatest shear `H` and the greatest uplift `U` are taken together. */
export function checkAnchors(
  sheet: Sheet,
  code: SteelCode,
  { anchors, plate, concrete }: BearingInputs,
  { H, U }: Record<'H' | 'U', Quantity>,
): void {
  const s = sheet.section('anchors', text('Anchors', 'Angkur'));
  const { count, diameter: d, embedment: hef } = anchors;
  const bolt = boltOf(s, code, { d, fub: anchors.fub, grade: 'A325', threads: 'included' });
  const provision = code.provisions.bolts;
  const all = (s: Sheet, each: Quantity): Quantity => s.step('phi R_g', 'kN', label.all)`${count} * ${each}`;
  s.check('shear', title.shear, (s) => {
    const each = code.bolts.shear(s, bolt, { planes: s.constant('m', '-', label.planes, 1) });
    return { provision, demand: H, capacity: all(s, each), advice: [boltsRequired(s, H, each)] };
  });
  s.check('tension', title.tension, (s) =>
    U.base > 0
      ? {
          provision,
          demand: U,
          capacity: all(s, code.bolts.tension(s, bolt, s.step('V_u', 'kN', label.each)`${H} / ${count}`)),
        }
      : notApplicable(provision, label.seated, U),
  );
  const [x, y] = [f`${plate.length} - 3 * ${d}`, f`${plate.width} - 3 * ${d}`];
  s.check('fit', title.fit, (s) => ({
    provision: code.provisions.boltLayout,
    demand: count,
    capacity: s.step('n_max', '-', label.room)`2 * (floor(${x} / (3 * ${d})) + floor(${y} / (3 * ${d})))`,
  }));

  const edge = s.step('c_a', 'mm', label.edge)`${concrete.edge} + 1.5 * ${d}`;
  const ties = anchorage.anchorReinforcement(s, anchors.ties, anchors.fy);
  const sideways = anchorage.shearBreakout(s, { fc: concrete.fc, d, hef, edge }, f`min(${x}, ${y})`);
  const resisted = s.step('phi V_n', 'kN', label.greater)`max(${sideways}, ${ties})`;
  s.check('shear-breakout', title.sideways, () => ({
    provision: anchorage.provisions.shearBreakout,
    demand: H,
    capacity: resisted,
  }));
  s.check('tension-breakout', title.upward, (s) => {
    const provision = anchorage.provisions.interaction;
    if (U.base === 0) return notApplicable(provision, label.seated, U);
    const upward = anchorage.tensionBreakout(s, concrete.fc, hef, { x, y, edge, count });
    const capacity = s
      .under(provision)
      .step('phi N_n', 'kN', label.shared)`max(${upward} * min(1, 1.2 - ${H} / ${resisted}), ${ties})`;
    return { provision, demand: U, capacity };
  });
}
