import { f, fill, text, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import { seatedStress } from '../jacking';
import type { Precast } from '../precast';

const label = {
  jacking: text('Stress at the jack', 'Tegangan saat penarikan'),
  anchor: text('Stress at an anchor after seating', 'Tegangan di angkur setelah penguncian'),
  peak: text('Greatest stress after seating', 'Tegangan terbesar setelah penguncian'),
  cover: text('Cover for durability', 'Selimut untuk keawetan'),
  left: text('{tendon}, left jack', '{tendon}, dongkrak kiri'),
  right: text('{tendon}, right jack', '{tendon}, dongkrak kanan'),
};

/** Returns the limit on the stress after all losses, which depends on the girder's position. */
export function checkTendons(sheet: Sheet, { inputs: { strand, concrete: material }, tendons }: Precast): Quantity {
  const s = sheet.section('tendon', text('Tendons', 'Tendon'));
  const provision = aashto.provisions.tendonStress;
  const limits = aashto.tendonLimits(s, strand, strand.relaxation);
  const jacks = tendons.all.flatMap((tendon) =>
    [...new Set(Object.values(tendon.jack))].map((jack) => ({
      jack,
      label: fill(label[jack.end], { tendon: tendon.label }),
    })),
  );
  s.check('jacking', label.jacking, (s) => ({
    provision: concrete.provisions.tendonStress,
    demand: tendons.fpj,
    capacity: concrete.jackingLimit(s, strand),
  }));
  s.governing('anchor', label.anchor, jacks, (s, { jack }) => ({
    provision,
    demand: seatedStress(s, jack, { traced: f`0[m]`, plain: 0 }),
    capacity: limits.anchor,
  }));
  s.governing('peak', label.peak, jacks, (s, { jack }) => ({
    provision,
    demand: jack.peak(s),
    capacity: limits.peak,
  }));
  s.check('cover', label.cover, (s) => concrete.durability(s, material.exposure, material));
  return limits.service;
}
