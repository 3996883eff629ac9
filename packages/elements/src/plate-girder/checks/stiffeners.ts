import { notApplicable, text, type Sheet } from '@bentang/sheet';
import { stiffenerOutstand, stiffenerSecondMoment, weldStopLimit, type Stiffener } from '@bentang/standards';
import type { Girder } from '../girder';
import { loadedPanel } from './shear';

const title = {
  slenderness: text('Stiffener width over thickness', 'Rasio lebar terhadap tebal pengaku'),
  inertia: text('Stiffener rigidity', 'Kekakuan pengaku'),
  area: text('Stiffener area', 'Luas pengaku'),
  'least-gap': text('Least gap at the stiffener end', 'Celah minimum di ujung pengaku'),
  'greatest-gap': text('Greatest gap at the stiffener end', 'Celah maksimum di ujung pengaku'),
};

const label = {
  none: text('The web has no intermediate stiffeners.', 'Badan tidak memiliki pengaku antara.'),
  length: text('Length of a stiffener', 'Panjang pengaku'),
};

/** All stiffeners are alike, so each panel is asked what it needs of the ones beside it. */
export function checkStiffeners(sheet: Sheet, girder: Girder): void {
  const {
    code,
    section,
    layout,
    inputs: { stiffeners, weld },
  } = girder;
  const s = sheet.section('stiffener', text('Intermediate stiffeners', 'Pengaku antara'));
  const provision = code.provisions.stiffener;
  if (stiffeners.layout === 'none') {
    for (const [id, name] of Object.entries(title))
      s.check(id, name, () => notApplicable(provision, label.none, stiffeners.choice));
    return;
  }
  const plates: Stiffener = { sides: stiffeners.sides.option, bs: stiffeners.width, ts: stiffeners.thickness };
  const arranged = s.given(stiffeners.sides);
  const Is = stiffenerSecondMoment(arranged, section, plates);

  s.check('slenderness', title.slenderness, (s) => ({
    provision,
    ...stiffenerOutstand(s.under(provision), section, plates),
  }));
  s.governing('inertia', title.inertia, layout.panels, (s, stretch) => ({
    provision,
    demand: code.stiffenerInertia(s, loadedPanel(s, girder, stretch)),
    capacity: Is,
  }));
  arranged.governing('area', title.area, layout.panels, (s, stretch) =>
    code.stiffenerArea(s, loadedPanel(s, girder, stretch), plates),
  );
  s.check('least-gap', title['least-gap'], (s) => weldStopLimit(s, code, 'min', section, stiffeners.weldStop));
  s.check('greatest-gap', title['greatest-gap'], (s) => weldStopLimit(s, code, 'max', section, stiffeners.weldStop));
  void s.step('l_s', 'mm', label.length)`${section.h} - ${weld.leg} - ${stiffeners.weldStop}`;
}
