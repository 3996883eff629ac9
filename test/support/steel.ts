import { builtUpSection, polygonSection, rectangle, sectionModuli } from '@bentang/analysis';
import type { ISection } from '@bentang/standards';
import { blankSheet } from './sheet';

export interface Plates {
  /** Width and thickness, in mm. */
  top: [number, number];
  bottom: [number, number];
  h: number;
  tw: number;
  fy: number;
  E?: number;
}

export function plateProperties({ top, bottom, h, tw }: Plates) {
  const outlines = [rectangle(...bottom), rectangle(tw, h, [0, bottom[1]]), rectangle(...top, [0, bottom[1] + h])];
  return builtUpSection(outlines.map((outline) => ({ properties: polygonSection(outline) })));
}

/** An I-section for calling clauses directly. Its properties come from polygons, not from the girder's own formulas. */
export function iSection(plates: Plates) {
  const sheet = blankSheet();
  const { given } = sheet;
  const { top, bottom, h, tw, fy, E = 200_000 } = plates;
  const properties = plateProperties(plates);
  const moduli = sectionModuli(properties);
  const flange = ([b, t]: [number, number]) => ({ b: given(b, 'mm'), t: given(t, 'mm') });
  const section: ISection = {
    E: given(E, 'MPa'),
    fy: given(fy, 'MPa'),
    top: flange(top),
    bottom: flange(bottom),
    h: given(h, 'mm'),
    tw: given(tw, 'mm'),
    d: given(properties.bounds.top, 'mm'),
    A: given(properties.area, 'mm2'),
    lambda: given(h / tw),
    ys: given(properties.centroid[1], 'mm'),
    Ix: given(properties.Ix, 'mm4'),
    hc: given(2 * (bottom[1] + h - properties.centroid[1]), 'mm'),
    Sxc: given(moduli.top, 'mm3'),
    Sxt: given(moduli.bottom, 'mm3'),
  };
  return { ...sheet, section };
}
