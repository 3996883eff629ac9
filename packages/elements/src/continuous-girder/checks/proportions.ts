import { text, type Outcome, type Sheet, type Text } from '@bentang/sheet';
import { aashto, aashtoSteel } from '@bentang/standards';
import type { Analysed } from '../forces';
import type { Section } from '../section';
import { checkAlong, segmentEnds } from './along';

const title = {
  slope: text('Slope of the web', 'Kemiringan badan'),
  web: text('Web slenderness', 'Kelangsingan badan'),
  topSlenderness: text('Top flange slenderness', 'Kelangsingan sayap atas'),
  topWidth: text('Top flange width for the web', 'Lebar sayap atas terhadap badan'),
  topThickness: text('Top flange thickness for the web', 'Tebal sayap atas terhadap badan'),
  bottomSlenderness: text('Bottom flange slenderness', 'Kelangsingan sayap bawah'),
  bottomWidth: text('Bottom flange width for the web', 'Lebar sayap bawah terhadap badan'),
  bottomThickness: text('Bottom flange thickness for the web', 'Tebal sayap bawah terhadap badan'),
  balance: text('Balance of the flanges', 'Keseimbangan sayap'),
  crossFrames: text('Cross-frames against distortion', 'Rangka melintang penahan distorsi'),
};

export function checkProportions(sheet: Sheet, girder: Analysed): void {
  const s = sheet.section('proportions', text('Proportions', 'Proporsi'));
  const { box, longitudinal, stiffeners, arrangement } = girder.spec;
  const ends = segmentEnds(girder.layout);
  const each = (id: string, name: Text, compare: (s: Sheet, section: Section) => Outcome): void =>
    void checkAlong(s, id, name, ends, (s, station) => compare(s, girder.section(s, station)));

  const isStiffenedAlong = longitudinal.layout === 'one' && stiffeners.layout === 'regular';
  each('web', title.web, (s, { Dw, tw }) =>
    aashtoSteel.webSlenderness(s.given(longitudinal.choice), Dw, tw, isStiffenedAlong),
  );
  each('top-slenderness', title.topSlenderness, (s, { bt, tt }) => aashtoSteel.flangeSlenderness(s, bt, tt));
  each('top-width', title.topWidth, (s, { bt, Dw }) => aashtoSteel.flangeWidth(s, bt, Dw));
  each('top-thickness', title.topThickness, (s, { tt, tw }) => aashtoSteel.flangeThickness(s, tt, tw));
  if (box) {
    each('slope', title.slope, (s, { bb, D }) => aashtoSteel.webSlope(s, { a: box.a, bb, D }));
    s.check('cross-frames', title.crossFrames, (s) => ({
      provision: aashtoSteel.provisions.crossFrames,
      demand: arrangement.crossFrames,
      capacity: aashtoSteel.greatestCrossFrameSpacing(s),
    }));
    return;
  }
  each('bottom-slenderness', title.bottomSlenderness, (s, { bb, tb }) => aashtoSteel.flangeSlenderness(s, bb, tb));
  each('bottom-width', title.bottomWidth, (s, { bb, Dw }) => aashtoSteel.flangeWidth(s, bb, Dw));
  each('bottom-thickness', title.bottomThickness, (s, { tb, tw }) => aashtoSteel.flangeThickness(s, tb, tw));
  each('balance', title.balance, (s, { bt, tt, bb, tb }) =>
    aashto.flangeBalance(s, { top: { b: bt, t: tt }, bottom: { b: bb, t: tb } }),
  );
}
