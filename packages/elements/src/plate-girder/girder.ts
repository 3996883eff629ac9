import { text, type Sheet } from '@bentang/sheet';
import { trialProportions, type ISection, type SteelCode } from '@bentang/standards';
import { actionsOf, designMoment, designShear, selfWeightMoment, type Actions, type DesignEffect } from './actions';
import type { GirderInputs } from './inputs';
import { layoutOf, type Layout } from './layout';
import { compositeSection, steelSection, type CompositeSection } from './section';

/** The analysed girder, which every group of checks starts from. */
export interface Girder {
  readonly inputs: GirderInputs;
  readonly code: SteelCode;
  readonly section: ISection;
  readonly composite: CompositeSection;
  readonly layout: Layout;
  readonly actions: Actions;
  readonly midspan: DesignEffect;
  readonly endShear: DesignEffect;
}

export function analyseGirder(s: Sheet, inputs: GirderInputs): Girder {
  const section = steelSection(s.section('section', text('Steel section', 'Penampang baja')), inputs);
  const composite = compositeSection(
    s.section('transformed', text('Composite section', 'Penampang komposit')),
    inputs,
    section,
  );
  const layout = layoutOf(s.section('layout', text('Stations', 'Posisi')), inputs);
  const actions = actionsOf(
    s.section('loads', text('Loads on the girder', 'Beban pada gelagar')),
    inputs,
    section,
    composite,
  );

  const moments = s.section('moment', text('Greatest moment', 'Momen terbesar'));
  const middle = moments.step('x', 'm', text('Midspan', 'Tengah bentang'))`${actions.L} / 2`;
  const midspan = designMoment(moments, actions, middle, layout.support);
  selfWeightMoment(moments, midspan.effects);
  trialProportions(moments, section, actions.L, midspan.ultimate);

  const endShear = designShear(
    s.section('end-shear', text('Shear at a support', 'Geser di tumpuan')),
    actions,
    layout.support,
  );
  return { inputs, code: inputs.loads.basis.steel, section, composite, layout, actions, midspan, endShear };
}
