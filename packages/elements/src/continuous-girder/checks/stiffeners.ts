import { notApplicable, notChecked, text, type Outcome, type Sheet, type Text } from '@bentang/sheet';
import { aashtoSteel } from '@bentang/standards';
import type { Analysed } from '../forces';
import type { Section } from '../section';
import { checkAlong, segmentEnds } from './along';
import { boxFlangeOf } from './hogging';

const title = {
  leastWidth: text('Least width of a transverse stiffener', 'Lebar minimum pengaku melintang'),
  greatestWidth: text('Greatest width of a transverse stiffener', 'Lebar maksimum pengaku melintang'),
  rigidity: text('Rigidity of a transverse stiffener', 'Kekakuan pengaku melintang'),
  webOutstand: text('Outstand of the longitudinal stiffener', 'Tonjolan pengaku memanjang'),
  webRigidity: text('Rigidity of the longitudinal stiffener', 'Kekakuan pengaku memanjang'),
  flangeOutstand: text('Outstand of a flange stiffener', 'Tonjolan pengaku sayap'),
  flangeRigidity: text('Rigidity of a flange stiffener', 'Kekakuan pengaku sayap'),
};

const label = {
  none: text('There is no such stiffener.', 'Tidak ada pengaku seperti ini.'),
  unheld: text(
    'A longitudinal stiffener needs transverse ones to hold it.',
    'Pengaku memanjang perlu ditahan oleh pengaku melintang.',
  ),
};

const { provisions } = aashtoSteel;

export function checkStiffeners(sheet: Sheet, girder: Analysed): void {
  const s = sheet.section('stiffeners', text('Stiffeners', 'Pengaku'));
  const {
    spec: { stiffeners, longitudinal, box },
    materials,
  } = girder;
  const ends = segmentEnds(girder.layout);
  const each = (id: string, name: Text, compare: (s: Sheet, section: Section) => Outcome): void =>
    void checkAlong(s, id, name, ends, (s, station) => compare(s, girder.section(s, station)));

  const provision = provisions.stiffener;
  if (stiffeners.layout === 'none') {
    const absent = (): Outcome => notApplicable(provision, label.none, stiffeners.choice);
    s.check('least-width', title.leastWidth, absent);
    s.check('greatest-width', title.greatestWidth, absent);
    s.check('rigidity', title.rigidity, absent);
  } else {
    const { width, spacing } = stiffeners;
    each('least-width', title.leastWidth, (s, { Dw, bt }) => ({
      provision,
      demand: aashtoSteel.leastStiffenerWidth(s, Dw, bt),
      capacity: width,
    }));
    s.check('greatest-width', title.greatestWidth, (s) => ({
      provision,
      demand: width,
      capacity: aashtoSteel.greatestStiffenerWidth(s, stiffeners),
    }));
    each('rigidity', title.rigidity, (s, section) => ({
      provision,
      demand: aashtoSteel.stiffenerRigidity(s, section, stiffeners, spacing).least,
      capacity: aashtoSteel.flatInertia(s, stiffeners),
    }));
  }

  const outstand = (s: Sheet, provision: Outcome['provision'], flat: aashtoSteel.Flat): Outcome => ({
    provision,
    demand: flat.width,
    capacity: aashtoSteel.greatestOutstand(s.under(provision), materials, flat),
  });
  if (longitudinal.layout === 'one') {
    s.check('longitudinal-outstand', title.webOutstand, (s) =>
      outstand(s, provisions.longitudinalStiffener, longitudinal),
    );
    each('longitudinal-rigidity', title.webRigidity, (s, section) =>
      stiffeners.layout === 'none'
        ? notChecked(provisions.longitudinalStiffener, label.unheld, stiffeners.choice)
        : aashtoSteel.longitudinalRigidity(s, section, longitudinal, stiffeners.spacing),
    );
  }

  const flats = box?.flangeStiffeners;
  if (!flats) return;
  s.check('flange-outstand', title.flangeOutstand, (s) => outstand(s, provisions.flangeStiffener, flats));
  each('flange-rigidity', title.flangeRigidity, (s, section) => {
    const flange = boxFlangeOf(s, girder, section);
    const demand = aashtoSteel.flangeStiffenerRigidity(s, aashtoSteel.flangePanel(s, flange), flange.t, flats.count);
    return { provision: provisions.flangeStiffener, demand, capacity: aashtoSteel.flatInertia(s, flats) };
  });
}
