import { text } from '@bentang/sheet';
import type { Values } from '../targets';
import { rounded } from '../units';
import { byName, keyOf, type Entry, type ModelFile } from './file';

const message = {
  bare: text(
    'Line {line}, {key}: "{cell}" has no Area, I33, I22 and TorsConst. Export the model from SAP2000, which adds them.',
    'Baris {line}, {key}: "{cell}" tidak memiliki Area, I33, I22, dan TorsConst. Ekspor model dari SAP2000, yang akan melengkapinya.',
  ),
  tapered: text(
    'Nonprismatic sections are taken as their first section throughout',
    'Penampang nonprismatis dianggap sama dengan penampang awalnya',
  ),
  skew: text('The product of inertia I23 is left out', 'Momen inersia sentrifugal I23 diabaikan'),
};

/** In m. */
type Properties = Readonly<Record<'A' | 'Iz' | 'Iy' | 'J' | 'Asy' | 'Asz', number>>;

/** The name of each modifier on a section, and on a frame. */
const MODIFIERS = {
  A: ['AMod', 'AMod'],
  Asy: ['A2Mod', 'AS2Mod'],
  Asz: ['A3Mod', 'AS3Mod'],
  J: ['JMod', 'JMod'],
  Iy: ['I2Mod', 'I22Mod'],
  Iz: ['I3Mod', 'I33Mod'],
  weight: ['WMod', 'WeightMod'],
} as const;

/** SAP2000 writes a section's properties out. A file from a script may give only the sizes of a solid one. */
function propertiesOf(file: ModelFile, entry: Entry): Properties {
  const value = (key: string, power: number, otherwise?: number): number =>
    file.measure(entry, key, 0, power, otherwise);
  if (entry.has('Area'))
    return {
      A: value('Area', 2),
      Iz: value('I33', 4),
      Iy: value('I22', 4),
      J: value('TorsConst', 4),
      Asy: value('AS2', 2, 0),
      Asz: value('AS3', 2, 0),
    };
  const shape = keyOf(entry.text('Shape', ''));
  if (shape === 'CIRCLE') {
    const [A, I] = [(Math.PI * value('t3', 1) ** 2) / 4, (Math.PI * value('t3', 1) ** 4) / 64];
    return { A, Iz: I, Iy: I, J: 2 * I, Asy: 0.9 * A, Asz: 0.9 * A };
  }
  if (shape !== 'RECTANGULAR') entry.refuse(message.bare, 'SectionName');
  const [h, b] = [value('t3', 1), value('t2', 1)];
  const [long, short] = [Math.max(h, b), Math.min(h, b)];
  const J = long * short ** 3 * (1 / 3 - 0.21 * (short / long) * (1 - (short / long) ** 4 / 12));
  return { A: b * h, Iz: (b * h ** 3) / 12, Iy: (h * b ** 3) / 12, J, Asy: (b * h) / 1.2, Asz: (b * h) / 1.2 };
}

/** The sections in use. A frame with a material or modifiers of its own gets a numbered copy. */
export class Sections {
  private readonly made = new Map<string, Values>();
  private readonly copies = new Map<string, number>();
  private readonly sections: ReadonlyMap<string, Entry>;
  private readonly materials: ReadonlyMap<string, Entry>;
  private readonly modifiers: ReadonlyMap<string, Entry>;
  private readonly tapers: readonly Entry[];

  constructor(private readonly file: ModelFile) {
    this.sections = byName(file.take('FRAME SECTION PROPERTIES 01 - GENERAL'), 'SectionName');
    this.materials = byName(file.take('MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES'), 'Material');
    this.modifiers = byName(file.take('FRAME PROPERTY MODIFIERS'), 'Frame');
    this.tapers = file.take('FRAME SECTION PROPERTIES 05 - NONPRISMATIC');
  }

  get rows(): Values[] {
    return [...this.made.values()];
  }

  /** The name of the section for a row of FRAME SECTION ASSIGNMENTS. */
  nameFor(assigned: Entry): string {
    const { file } = this;
    const named = assigned.find('AnalSect', this.sections);
    const name = named.text('SectionName');
    const taper = this.tapers.find((entry) => keyOf(entry.text('SectionName')) === keyOf(name));
    if (taper) file.omit(message.tapered, name);
    const section = taper?.find('StartSect', this.sections) ?? named;
    const isOwn = keyOf(assigned.text('MatProp', 'Default')) !== 'DEFAULT';
    const material = isOwn ? assigned.find('MatProp', this.materials) : section.find('Material', this.materials);
    const own = this.modifiers.get(keyOf(assigned.text('Frame')));
    const times = (what: keyof typeof MODIFIERS): number =>
      section.number(MODIFIERS[what][0], 1) * (own?.number(MODIFIERS[what][1], 1) ?? 1);

    const given = propertiesOf(file, section);
    if (Math.abs(file.measure(section, 'I23', 0, 4, 0)) > 1e-6 * given.Iz) file.omit(message.skew, name);
    const inCm = (what: keyof Properties, power: number): number => rounded(given[what] * times(what) * 100 ** power);
    const E = file.measure(material, 'E1', 1, -2);
    const G = material.has('G12') ? file.measure(material, 'G12', 1, -2) : E / (2 + 2 * material.number('U12'));
    const values = {
      ...{
        A: inCm('A', 2),
        Iz: inCm('Iz', 4),
        Iy: inCm('Iy', 4),
        J: inCm('J', 4),
        Asy: inCm('Asy', 2),
        Asz: inCm('Asz', 2),
      },
      ...{ E: rounded(E / 1000), G: rounded(G / 1000), alpha: rounded(material.number('A1', 0) / file.degree) },
      // The modifier of the area changes the stiffness, and not the weight.
      unitWeight: rounded((file.measure(material, 'UnitWeight', 1, -3) * times('weight')) / (times('A') || 1)),
    };
    const key = JSON.stringify([name, values]);
    if (!this.made.has(key)) {
      const copy = (this.copies.get(name) ?? 0) + 1;
      this.copies.set(name, copy);
      this.made.set(key, { name: copy > 1 ? `${name} (${copy})` : name, ...values });
    }
    return String(this.made.get(key)?.name);
  }
}
