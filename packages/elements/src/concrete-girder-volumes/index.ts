import { text } from '@bentang/sheet';
import { link, number } from '../fields';
import { girderMeasures, volumeLabels as label } from '../girder-volumes/measures';
import { defineKind } from '../kind';
import { girderLines, onDeck, simpleBridge } from '../physical/bridge';
import { body, centred, concreteOf, cuboid, m } from '../physical/solids';
import { roadDeck } from '../road-deck';

const inputs = {
  deck: link(roadDeck, text('Deck', 'Lantai')),
  area: number('A_c', 'm2', text('Area of one girder', 'Luas satu gelagar'), { min: 0.01, max: 20, initial: 0.5 }),
  depth: number('d', 'mm', text('Depth', 'Tinggi'), {
    min: 200,
    max: 5000,
    initial: 1200,
    help: text('Only for drawing the model.', 'Hanya untuk menggambar model.'),
  }),
  fc: number("f'_c", 'MPa', text('Concrete strength', 'Kuat tekan beton'), { min: 15, max: 80, initial: 25 }),
  unitWeight: number('w_c', 'kN/m3', text('Unit weight of concrete', 'Berat isi beton'), {
    min: 20,
    max: 30,
    initial: 25,
  }),
};

const DRAWN = text(
  'Each girder is drawn as a rectangle of its area. Its steel is not counted.',
  'Tiap gelagar digambar sebagai persegi panjang seluas penampangnya. Bajanya tidak dihitung.',
);

export const concreteGirderVolumes = defineKind<typeof inputs, undefined>({
  id: 'concrete-girder-volumes',
  title: text('Concrete girder volumes', 'Volume gelagar beton'),
  description: text(
    'Concrete girders that are known only by their area, to compare with an alternative.',
    'Gelagar beton yang hanya diketahui luasnya, untuk dibandingkan dengan alternatif.',
  ),
  inputs,
  notCovered: [
    text(
      'Strength and service. These girders are measured, and nothing about them is checked.',
      'Kekuatan dan kelayanan. Gelagar ini hanya diukur, dan tidak ada yang diperiksa.',
    ),
  ],
  calculate(sheet, { deck, area, depth, fc, unitWeight }) {
    const s = sheet.section('volumes', label.volumes);
    const length = s.step('L_t', 'm', label.length)`${deck.spans} * ${deck.span}`;
    const volume = s.step('V_concrete', 'm3', label.concreteVolume)`${deck.girders.count} * ${area} * ${length}`;
    const weight = s.step('W_concrete', 'kN', label.concreteWeight)`${volume} * ${unitWeight}`;
    const section = area.base / 1e6;
    const solid = { ...cuboid([0, m(deck.span)], centred(section / m(depth)), [-m(depth), 0]), area: section };
    const lines = girderLines(deck, '', { body: body('girder', concreteOf(fc), solid) });
    return {
      outputs: undefined,
      highlights: [volume, weight],
      measures: girderMeasures(volume, weight),
      physical: { stands: onDeck(deck), bridge: simpleBridge(deck, m(depth)), notes: [DRAWN], parts: lines },
    };
  },
});
