import { text, valueIn, type Problem } from '@bentang/sheet';
import { unless } from '../problems';
import type { TrussInputs } from './inputs';
import { layoutOf, type Layout } from './layout';
import { archPlane, prattPlane, range, warrenPlane, type Plane } from './planes';

const messages = {
  panel: text(
    'The span of {span} m gives panels of {panel} m. They must be from 2 to 10 m long.',
    'Bentang {span} m memberi panel sepanjang {panel} m. Panjang panel harus antara 2 dan 10 m.',
  ),
  even: text('This type needs an even number of panels.', 'Tipe ini memerlukan jumlah panel genap.'),
  narrow: text(
    'The deck is {width} m wide, and must lie between the trusses.',
    'Lebar lantai {width} m, dan harus berada di antara kedua rangka.',
  ),
  skew: text(
    'The deck is skewed by {skew}°. A truss must be square to its supports.',
    'Lantai miring {skew}°. Rangka harus tegak lurus terhadap tumpuannya.',
  ),
  low: text(
    'The top chords are braced all along, so the truss must be at least as deep here as the lowest bracing, {clearance} m.',
    'Batang atas diikat di sepanjang jembatan, sehingga tinggi rangka di sini sedikitnya setinggi ikatan angin terendah, {clearance} m.',
  ),
  flat: text(
    'The arch must rise far enough for three of its nodes to reach the lowest bracing, {clearance} m.',
    'Pelengkung harus cukup tinggi agar tiga titiknya mencapai ikatan angin terendah, {clearance} m.',
  ),
};

function planeOf({ form, loads }: TrussInputs): Plane {
  const panels = form.panels.base;
  const panel = valueIn(loads.deck.span, 'm') / panels;
  if (form.type !== 'arch')
    return (form.type === 'warren' ? warrenPlane : prattPlane)(panel, panels, valueIn(form.height));
  return archPlane({
    panel,
    panels,
    sidePanels: form.sidePanels.base,
    rise: valueIn(form.rise),
    endDepth: valueIn(form.endDepth),
    pierDepth: valueIn(form.pierDepth),
    crownDepth: valueIn(form.crownDepth),
    clearance: valueIn(form.clearance),
  });
}

export function geometryOf(inputs: TrussInputs): Layout {
  const { count, spacing } = inputs.loads.deck.girders;
  const stringers = range(1, count.base).map((line) => ((count.base + 1) / 2 - line) * valueIn(spacing, 'm'));
  return layoutOf(planeOf(inputs), valueIn(inputs.structure.spacing), stringers);
}

export function geometryProblems(inputs: TrussInputs): Problem[] {
  const { form, structure, loads } = inputs;
  const [span, width, skew] = [
    valueIn(loads.deck.span, 'm'),
    valueIn(loads.deck.width, 'm'),
    valueIn(loads.deck.skew, 'deg'),
  ];
  const panel = span / form.panels.base;
  const problems = [
    ...unless(panel >= 2 && panel <= 10, form.panels, messages.panel, { span, panel }),
    ...unless(form.type === 'warren' || form.panels.base % 2 === 0, form.panels, messages.even),
    ...unless(width <= valueIn(structure.spacing) + 1e-9, structure.spacing, messages.narrow, { width }),
    ...unless(skew === 0, loads.deck.skew, messages.skew, { skew }),
  ];
  if (form.type !== 'arch' || problems.length > 0) return problems;
  const clearance = valueIn(form.clearance);
  return [
    ...[form.endDepth, form.pierDepth].flatMap((depth) =>
      unless(valueIn(depth) >= clearance, depth, messages.low, { clearance }),
    ),
    ...unless(planeOf(inputs).arch.length >= 3, form.rise, messages.flat, { clearance }),
  ];
}
