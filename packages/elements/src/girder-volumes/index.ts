import { f, text, type Problem, type Quantity } from '@bentang/sheet';
import { count, link, number, optionalLink, variant, type InputsOf } from '../fields';
import { defineKind } from '../kind';
import { plateGirder } from '../plate-girder';
import { girderMeasures, volumeLabels } from './measures';

const inputs = {
  girder: link(plateGirder, text('Girder', 'Gelagar')),
  exterior: optionalLink(
    plateGirder,
    text('Exterior girder', 'Gelagar tepi'),
    text(
      'For the two edge girders, where they differ from the rest.',
      'Untuk kedua gelagar tepi, bila berbeda dari yang lain.',
    ),
  ),
  compare: variant(
    text('Comparison', 'Perbandingan'),
    { key: 'with', label: text('Compare with', 'Bandingkan dengan'), initial: 'nothing' },
    {
      nothing: { label: text('Nothing', 'Tidak ada'), fields: {} },
      concrete: {
        label: text('Concrete girders', 'Gelagar beton'),
        fields: {
          count: count('n_c', text('Number of concrete girders', 'Jumlah gelagar beton'), {
            min: 1,
            max: 40,
            initial: 6,
          }),
          area: number('A_c', 'm2', text('Area of one', 'Luas satu gelagar'), { min: 0.01, max: 20, initial: 0.5 }),
          unitWeight: number('w_c', 'kN/m3', text('Unit weight of concrete', 'Berat isi beton'), {
            min: 20,
            max: 30,
            initial: 25,
          }),
        },
      },
    },
  ),
};

const label = {
  ...volumeLabels,
  steelVolume: text('Volume of steel', 'Volume baja'),
  steelWeight: text('Weight of steel', 'Berat baja'),
  notExterior: text('Link an exterior girder of the same deck.', 'Tautkan gelagar tepi dari lantai yang sama.'),
};

function validate({ girder, exterior }: InputsOf<typeof inputs>): Problem[] {
  const fits =
    !exterior || (exterior.position.option === 'exterior' && exterior.deck.span.element === girder.deck.span.element);
  return fits ? [] : [{ path: 'exterior', message: label.notExterior }];
}

export const girderVolumes = defineKind<typeof inputs, { readonly steelVolume: Quantity }>({
  id: 'girder-volumes',
  title: text('Girder volumes', 'Volume gelagar'),
  description: text(
    'The volume and weight of all the girders, and of a concrete alternative.',
    'Volume dan berat seluruh gelagar, serta alternatif betonnya.',
  ),
  inputs,
  notCovered: [
    text(
      'Stiffeners, bracing, studs and the slab. It is not a comparison of cost.',
      'Pengaku, ikatan, paku geser, dan pelat. Ini bukan perbandingan biaya.',
    ),
  ],
  validate,
  calculate(sheet, { girder, exterior, compare }) {
    const s = sheet.section('volumes', label.volumes);
    const { span, spans, girders } = girder.deck;
    const length = s.step('L_t', 'm', label.length)`${spans} * ${span}`;
    const area = exterior
      ? f`(${girders.count} - 2) * ${girder.area} + 2 * ${exterior.area}`
      : f`${girders.count} * ${girder.area}`;
    const steelVolume = s.step('V_steel', 'm3', label.steelVolume)`${area} * ${length}`;
    const steelWeight = s.step('W_steel', 'kN', label.steelWeight)`${steelVolume} * ${girder.unitWeight}`;
    const highlights = [steelVolume, steelWeight];
    if (compare.with === 'concrete') {
      const volume = s.step('V_concrete', 'm3', label.concreteVolume)`${compare.count} * ${compare.area} * ${length}`;
      highlights.push(volume, s.step('W_concrete', 'kN', label.concreteWeight)`${volume} * ${compare.unitWeight}`);
    }
    return { outputs: { steelVolume }, highlights, measures: girderMeasures(steelVolume, steelWeight) };
  },
});
