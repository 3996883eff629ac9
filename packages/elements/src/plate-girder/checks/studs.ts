import { f, notApplicable, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, loads2005, slabForce, steelBridge } from '@bentang/standards';
import { truckOn } from '../actions';
import type { Girder } from '../girder';

const title = {
  number: text('Number of studs', 'Jumlah paku geser'),
  flow: text('Shear flow at the support', 'Aliran geser di tumpuan'),
  fatigue: text('Stud fatigue', 'Fatik paku geser'),
  height: text('Stud height', 'Tinggi paku'),
  diameter: text('Stud diameter', 'Diameter paku'),
  leastPitch: text('Least stud pitch', 'Jarak memanjang minimum'),
  greatestPitch: text('Greatest stud pitch', 'Jarak memanjang maksimum'),
  gauge: text('Stud gauge', 'Jarak melintang paku'),
  edge: text('Studs fit the flange', 'Paku muat pada sayap'),
};

const label = {
  Asc: text('Area of a stud', 'Luas satu paku'),
  required: text('Studs required in half of the span', 'Paku perlu pada setengah bentang'),
  building: text('Studs that the building edition alone would require', 'Paku perlu menurut edisi gedung saja'),
  provided: text('Studs provided in half of the span', 'Paku terpasang pada setengah bentang'),
  v: text('Shear flow under the slab', 'Aliran geser di bawah pelat'),
  vr: text('Range of shear flow under the slab', 'Rentang aliran geser di bawah pelat'),
  perLength: text('Resistance of the studs per length', 'Tahanan paku per satuan panjang'),
  pitch: text('Greatest pitch for strength', 'Jarak memanjang terbesar menurut kekuatan'),
  several: text('A row has more than one stud', 'Satu baris berisi lebih dari satu paku'),
  alone: text('There is one stud in a row.', 'Hanya ada satu paku per baris.'),
};

function checkStrength(s: Sheet, { code, section, composite, actions, endShear, inputs: { studs } }: Girder): void {
  const { slab, Ec, short } = composite;
  const provision = steelBridge.provisions.studs;
  const stud = { Asc: s.step('A_sc', 'mm2', label.Asc)`pi * ${studs.diameter}^2 / 4`, fu: studs.fu, fc: slab.fc, Ec };
  const phiQn = steelBridge.studResistance(s, stud);
  const perLength = (s: Sheet, each: Quantity): Quantity =>
    s.step('v_r', 'kN/m', label.perLength)`${studs.perRow} * ${each} / ${studs.pitch}`;

  const Vh = slabForce(s.under(code.provisions.studs), section, slab);
  const building = s.scope('building');
  void building.step('n_req', '-', label.building)`ceil(${Vh} / ${code.studStrength(building, stud)})`;
  s.check('number', title.number, (s) => ({
    provision,
    demand: s.step('n_req', '-', label.required)`ceil(${Vh} / ${phiQn})`,
    capacity: s.step('n_prov', '-', label.provided)`${studs.perRow} * floor(${actions.L} / (2 * ${studs.pitch}))`,
  }));

  s.check('shear-flow', title.flow, (s) => {
    const v = s.step('v_u', 'kN/m', label.v)`${endShear.ultimate} * ${short.Q} / ${short.I}`;
    return {
      provision,
      demand: v,
      capacity: perLength(s, phiQn),
      advice: [s.step('p_max', 'mm', label.pitch)`${studs.perRow} * ${phiQn} / ${v}`],
    };
  });

  s.check('fatigue', title.fatigue, (s) => {
    const { Zr, loadScale } = aashto.studFatigue(s, studs.diameter, actions.loads.cycles);
    const range = loads2005.truckEffect(s, 'Delta V', endShear.truck, truckOn(actions, 'shear', 'singleTruck'));
    const demand = s.step('Delta v', 'kN/m', label.vr)`${loadScale} * ${range} * ${short.Q} / ${short.I}`;
    return { provision: aashto.provisions.studFatigue, demand, capacity: perLength(s, Zr) };
  });
}

function checkDetailing(s: Sheet, { section: { top }, inputs: { studs } }: Girder): void {
  const { diameter: d, height, pitch, gauge, perRow } = studs;
  s.check('height', title.height, (s) => steelBridge.studHeight(s, d, height));
  s.check('diameter', title.diameter, (s) => steelBridge.studDiameter(s, d, top.t));
  s.check('least-pitch', title.leastPitch, (s) => steelBridge.leastStudPitch(s, d, pitch));
  s.check('greatest-pitch', title.greatestPitch, (s) => steelBridge.greatestStudPitch(s, pitch));
  s.branch('several', label.several, f`${perRow} > 1`, {
    yes: (s) => s.check('gauge', title.gauge, (s) => steelBridge.studGauge(s, d, gauge)),
    no: (s) => s.check('gauge', title.gauge, () => notApplicable(steelBridge.provisions.studs, label.alone)),
  });
  s.check('edge', title.edge, (s) => aashto.studEdgeDistance(s, { d, perRow, gauge, bf: top.b }));
}

export function checkStuds(sheet: Sheet, girder: Girder): void {
  const s = sheet.section('studs', text('Shear studs', 'Paku geser'));
  checkStrength(s, girder);
  checkDetailing(s, girder);
}
