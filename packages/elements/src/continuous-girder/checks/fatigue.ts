import { f, text, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { aashto, type FatigueCurves } from '@bentang/standards';
import { names, plain } from '../effects';
import { forcesAt, type Analysed } from '../forces';
import { item } from '../layout';
import type { Elastic, Section } from '../section';
import { checkAlong } from './along';

const title = {
  toe: text('Fatigue at a stiffener toe', 'Fatik di ujung kaki pengaku'),
  soffit: text('Fatigue of the bottom flange', 'Fatik sayap bawah'),
  studs: text('Fatigue of the top flange, under the studs', 'Fatik sayap atas, di bawah paku geser'),
};

const label = {
  range: text('Stress range at the detail', 'Rentang tegangan pada detail'),
};

/** Where the slab cracks under the least moment, the whole range is put on the cracked section. */
export function stressRange(
  s: Sheet,
  section: Section,
  { max, min, MA }: Record<'max' | 'min' | 'MA', Quantity>,
  height: Operand,
): Quantity {
  const over = ({ y, I }: Elastic): Operand => f`abs(${y} - ${height}) / ${I}`;
  const range = f`${max} - ${min}`;
  return s
    .under(aashto.provisions.fatigue)
    .piecewise('Delta f', 'MPa', label.range, [
      [f`${MA} + ${min} < 0`, f`${range} * max(${over(section.cracked)}, ${over(section.short)})`],
      f`${range} * ${over(section.short)}`,
    ]);
}

/** The heaviest regular train, or one truck, unfactored and with its dynamic allowance. */
export function checkFatigue(sheet: Sheet, girder: Analysed): void {
  const s = sheet.section('fatigue', text('Fatigue', 'Fatik'));
  const { fatigueCurves } = aashto;
  const detail = (
    id: string,
    name: Text,
    category: Parameters<FatigueCurves['stressRange']>[1],
    height: (section: Section) => Operand,
  ): void => {
    const capacity = fatigueCurves.stressRange(s.scope(id), category, girder.carried.cycles);
    checkAlong(s, id, name, girder.layout.stations, (s, station) => {
      const { crossing, effect } = forcesAt(girder, station).moment;
      const section = girder.section(s, station);
      const moments = {
        max: plain(s.scope('max'), names.M, crossing.fatigue(1)),
        min: plain(s.scope('min'), names.M, crossing.fatigue(-1)),
        MA: plain(s, names.M, item(effect, 2).max),
      };
      return {
        provision: fatigueCurves.provision,
        demand: stressRange(s, section, moments, height(section)),
        capacity,
      };
    });
  };
  detail('stiffener-toe', title.toe, 'stiffener-toe', ({ tb }) => tb);
  detail('bottom-flange', title.soffit, girder.spec.method.flangeDetail, () => f`0`);
  detail('top-flange', title.studs, 'C', ({ H }) => H);
}
