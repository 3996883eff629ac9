import { notApplicable, text, type JudgedCase, type Quantity, type Sheet } from '@bentang/sheet';
import type { StiffenedPanel } from '@bentang/standards';
import { designMoment, designShear } from '../actions';
import type { Girder } from '../girder';
import { innerPoint, outerEdge, panelOf, type PanelStretch } from '../layout';

const title = {
  end: text('Shear in the end panel', 'Geser pada panel ujung'),
  interior: text('Shear in the interior panels', 'Geser pada panel dalam'),
  interaction: text('Moment and shear together', 'Interaksi lentur dan geser'),
};

const reason = {
  noInterior: text('The web has no interior panel.', 'Badan tidak memiliki panel dalam.'),
  noInteraction: text(
    'This edition has no moment-shear interaction.',
    'Edisi ini tidak mensyaratkan interaksi lentur dan geser.',
  ),
};

export interface LoadedPanel extends StiffenedPanel {
  /** Where `Vu` acts. */
  readonly x: Quantity;
}

export function loadedPanel(s: Sheet, { code, section, actions }: Girder, stretch: PanelStretch): LoadedPanel {
  const panel = panelOf(s, stretch, section.h);
  const x = outerEdge(s, stretch, actions.L);
  return { section, panel, x, Vu: designShear(s, actions, x).ultimate, shear: code.shear(s, section, panel) };
}

/** Returns the panels that fail in shear. */
export function checkShear(sheet: Sheet, girder: Girder, phiMn: Quantity): PanelStretch[] {
  const { code, section, layout, actions, inputs } = girder;
  const s = sheet.section('shear', text('Shear', 'Geser'));
  const provision = code.provisions.shear;
  const failing = (panels: readonly PanelStretch[], judged: readonly JudgedCase[]): PanelStretch[] =>
    panels.filter((_, i) => judged[i]?.verdict === 'fail');

  const ends = layout.panels.filter(({ kind }) => kind !== 'interior');
  const endCases = s.governing('end-panel', title.end, ends, (s, stretch) => {
    const { Vu, shear } = loadedPanel(s, girder, stretch);
    return { provision, demand: Vu, capacity: shear.phiVn, advice: code.longestEndPanel(s, section, shear, Vu) };
  });

  const interior = layout.panels.filter(({ kind }) => kind === 'interior');
  let interiorCases: readonly JudgedCase[] = [];
  if (interior.length === 0) {
    s.check('interior-panel', title.interior, () =>
      notApplicable(provision, reason.noInterior, inputs.stiffeners.choice),
    );
  } else {
    interiorCases = s.governing('interior-panel', title.interior, interior, (s, stretch) => {
      const { Vu, shear } = loadedPanel(s, girder, stretch);
      return { provision, demand: Vu, capacity: shear.phiVn };
    });
  }

  const { interaction } = code;
  if (interaction) {
    // The largest moment and the largest shear in a panel are taken together.
    s.governing('interaction', title.interaction, layout.panels, (s, stretch) => {
      const { Vu, shear, x } = loadedPanel(s, girder, stretch);
      const Mu = designMoment(s, actions, innerPoint(s, stretch, actions.L), x).ultimate;
      return interaction(s, { Mu, phiMn, Vu, phiVn: shear.phiVn });
    });
  } else {
    s.check('interaction', title.interaction, () => notApplicable(code.provisions.interaction, reason.noInteraction));
  }
  return [...failing(ends, endCases), ...failing(interior, interiorCases)];
}
