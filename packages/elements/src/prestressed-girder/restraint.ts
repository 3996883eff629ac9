import { f, text, type Formula, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto, loads2016 } from '@bentang/standards';
import type { Erected } from './erected';

const label = {
  fci: text('Early strength of the slab', 'Kuat tekan awal pelat'),
  VS: text('Volume over surface of the slab', 'Volume dibagi luas permukaan pelat'),
  life: text('Final age of the slab', 'Umur akhir pelat'),
  differential: text('Shrinkage of the slab beyond that of the girder', 'Susut pelat yang melebihi susut gelagar'),
  F: text('Force from differential shrinkage', 'Gaya akibat susut diferensial'),
  lever: text('Middle of the slab above the composite centroid', 'Tengah pelat dari titik berat komposit'),
  soffit: text('Stress at the soffit from differential shrinkage', 'Tegangan serat bawah akibat susut diferensial'),
  top: text('Stress at the top from differential shrinkage', 'Tegangan serat atas akibat susut diferensial'),
  method: text('The gradient, integrated over the slab and the girder', 'Integrasi gradien pada pelat dan gelagar'),
  N: text('Force that would restrain the gradient', 'Gaya penahan gradien temperatur'),
  eT: text('Its height above the composite centroid', 'Tingginya dari titik berat komposit'),
  deckT: text('Compression in the slab from the gradient', 'Tekan pada pelat akibat gradien'),
  topT: text('Compression at the top from the gradient', 'Tekan serat atas akibat gradien'),
  soffitT: text('Compression at the soffit from the gradient', 'Tekan serat bawah akibat gradien'),
  pullT: text('Tension at the soffit from the gradient', 'Tarik serat bawah akibat gradien'),
};

/** In the girder, tension positive. They are the same all along. */
export type ShrinkageStresses = Readonly<Record<'top' | 'soffit', Quantity>>;

export function differentialShrinkage(
  sheet: Sheet,
  { precast: { inputs, section, ages }, composite: { be, Ac, Ic, ybc } }: Erected,
): ShrinkageStresses {
  const s = sheet.under(aashto.provisions.deckShrinkage);
  const { thickness: ts, fc } = inputs.loads.deck.slab;
  const { humidity: RH, finalAge, deckAge } = inputs.concrete;
  const slab = aashto.ageing(s, {
    fci: s.step("f'_ci", 'MPa', label.fci)`0.8 * ${fc}`,
    RH,
    VS: s.step('V/S', 'mm', label.VS)`${ts} / 2`,
  });
  const life = s.step('t', 'day', label.life)`${finalAge} - ${deckAge}`;
  const eps = s.step(
    'Delta epsilon',
    '-',
    label.differential,
  )`max(0, ${slab.shrinkage('epsilon_d', life, f`1[day]`)} - (${ages.epsFI} - ${ages.epsDI}))`;
  const F = s.step(
    'F',
    'kN',
    label.F,
  )`${eps} * ${section.EcDeck} * ${be} * ${ts} / (1 + 0.7 * ${slab.creep('psi_d', life, f`1[day]`)})`;
  const lever = s.step('e_d', 'mm', label.lever)`${section.h} + ${ts} / 2 - ${ybc}`;
  return {
    soffit: s.step('f_b,SH', 'MPa', label.soffit)`${F} * (${lever} * ${ybc} / ${Ic} - 1 / ${Ac})`,
    top: s.step('f_t,SH', 'MPa', label.top)`-${F} * (${lever} * (${section.h} - ${ybc}) / ${Ic} + 1 / ${Ac})`,
  };
}

/** Each is positive where it adds to what it names. */
export type GradientStresses = Readonly<Record<'deck' | 'top' | 'soffit' | 'soffitTension', Quantity>>;

const STRIPS = 40;

/** A simple span is free to bow, so only the part of the gradient that is not linear causes stress. */
export function gradientStresses(
  sheet: Sheet,
  { precast: { inputs, section }, composite: { be, Ac, Ic, ybc } }: Erected,
): GradientStresses | undefined {
  const {
    gradient,
    deck: { slab },
  } = inputs.loads;
  if (!gradient) return undefined;
  const s = sheet.under(loads2016.provisions.gradient);
  const { T1, T2, T3 } = gradient;
  const { h, hTotal, n, Ec, EcDeck, outline } = section;
  const ts = slab.thickness;
  const alpha = loads2016.thermalExpansion(s, inputs.concrete.fc);
  let [force, moment] = [0, 0];
  const levels = [...new Set([0, 100, Math.min(ts.base, 400), 400])].sort((a, b) => a - b);
  for (const [i, to] of levels.slice(1).entries()) {
    const from = levels[i] ?? 0;
    const thickness = (to - from) / STRIPS;
    for (let strip = 0; strip < STRIPS; strip++) {
      const depth = from + (strip + 0.5) * thickness;
      const T = depth < 100 ? T1.base + ((T2.base - T1.base) * depth) / 100 : (T2.base * (400 - depth)) / 300;
      const stiffness = depth < ts.base ? EcDeck.base * be.base : Ec.base * outline.widthAt(hTotal.base - depth);
      force += stiffness * alpha.base * T * thickness;
      moment += stiffness * alpha.base * T * thickness * (hTotal.base - depth - ybc.base);
    }
  }
  for (let strip = 0; T3 && strip < STRIPS; strip++) {
    const z = (200 * (strip + 0.5)) / STRIPS;
    const part = (Ec.base * outline.widthAt(z) * alpha.base * T3.base * (200 - z)) / STRIPS;
    force += part;
    moment += part * (z - ybc.base);
  }
  const how = {
    method: 'temperature gradient',
    description: label.method,
    inputs: [T1, T2, ...(T3 ? [T3] : []), alpha, be, ts, Ec, EcDeck, ybc, ...section.shape],
  };
  const N = s.solved('N_T', 'kN', label.N, { ...how, value: force / 1000 });
  const e = s.solved('e_T', 'mm', label.eT, { ...how, value: moment / force });
  const released = (z: Quantity): Formula => f`${N} * (1 / ${Ac} + ${e} * (${z} - ${ybc}) / ${Ic})`;
  const stress = (symbol: string, title: Text): ReturnType<Sheet['step']> => s.step(symbol, 'MPa', title);
  const bowed = f`${N} * (${e} * ${ybc} / ${Ic} - 1 / ${Ac})`;
  const soffit = stress('f_b,ET', label.soffitT)`${T3 ? f`${bowed} + ${Ec} * ${alpha} * ${T3}` : bowed}`;
  return {
    deck: stress('f_d,ET', label.deckT)`${EcDeck} * ${alpha} * ${T1} - ${n} * ${released(hTotal)}`,
    top: stress('f_t,ET', label.topT)`${Ec} * ${alpha} * ${T2} * max(0, 400[mm] - ${ts}) / 300[mm] - ${released(h)}`,
    soffit,
    // A warm soffit is compressed only at its face, so that is not set against the tension just above it.
    soffitTension: stress('f_bt,ET', label.pullT)`-${bowed}`,
  };
}
