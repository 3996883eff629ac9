import { text, type Sheet } from '@bentang/sheet';
import { aashto, webAreaLimit } from '@bentang/standards';
import type { Girder } from '../girder';
import { panelOf } from '../layout';

export function checkProportions(sheet: Sheet, { code, section, layout }: Girder): void {
  const s = sheet.section('proportions', text('Proportions', 'Proporsi'));
  s.governing('web-slenderness', text('Web slenderness', 'Kelangsingan badan'), layout.panels, (s, stretch) => ({
    provision: code.provisions.proportions,
    demand: section.lambda,
    capacity: code.webSlendernessLimit(s, section, panelOf(s, stretch, section.h)),
  }));
  s.check('web-area', text('Web area against the top flange', 'Luas badan terhadap sayap atas'), (s) =>
    webAreaLimit(s, code, section),
  );
  s.check('flange-balance', text('Balance of the flanges', 'Keseimbangan sayap'), (s) =>
    aashto.flangeBalance(s, section),
  );
}
