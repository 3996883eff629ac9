import { f, fill, greatest, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import { ductPlaces } from '../ducts';
import type { Bay, Erected } from '../erected';
import type { Precast } from '../precast';
import type { AlongSpan, Station } from '../stations';
import type { FlexuralParts } from './flexure';
import { named, worstRatio, type Service } from './service';

const title = {
  shear: text('Shear', 'Geser'),
  spacing: text('Stirrup spacing', 'Jarak sengkang'),
  least: text('Least stirrups', 'Sengkang minimum'),
  joint: text('Shear between girder and slab', 'Geser antara gelagar dan pelat'),
  leastConnectors: text('Least connectors', 'Penghubung geser minimum'),
  connectorSpacing: text('Connector spacing', 'Jarak penghubung geser'),
};

const label = {
  bv: text(
    'Web width, less half of the ducts at one level',
    'Tebal badan, dikurangi setengah selongsong pada satu tinggi',
  ),
  bvMethod: text('The least along the span', 'Nilai terkecil sepanjang bentang'),
  zones: text('Spacing by distance from the nearer support', 'Jarak menurut posisi dari tumpuan terdekat'),
  zone: text('from {from} m', 'mulai {from} m'),
  stirrups: text('Stirrup spacing here', 'Jarak sengkang di sini'),
  connectors: text('Connector spacing here', 'Jarak penghubung di sini'),
  widest: text('Widest spacing', 'Jarak terbesar'),
  limit: text('Greatest spacing', 'Jarak maksimum'),
  provided: text('Area of connectors per length', 'Luas penghubung per satuan panjang'),
  weaker: text('Strength of the weaker concrete', 'Kuat tekan beton yang lebih lemah'),
  centroid: text(
    'Stress at the composite centroid, or the top of the web',
    'Tegangan pada titik berat komposit, atau puncak badan',
  ),
  Vp: text('Upward part of the prestress', 'Komponen vertikal gaya prategang'),
};

/** What both positions share of the web and the joint. */
export interface ShearParts extends Readonly<Record<'bv' | 'root' | 'Av' | 'Avf', Quantity>> {
  readonly joint: aashto.Joint;
  readonly stations: readonly Station[];
  readonly spacing: (s: Sheet, station: Station, of: 'stirrups' | 'connectors') => Quantity;
}

/** Also checks the detailing that no load affects. */
export function shearParts(sheet: Sheet, precast: Precast, bay: Bay): ShearParts {
  const s = sheet.section('detailing', text('Stirrups and connectors', 'Sengkang dan penghubung geser'));
  const { inputs, section, stations, critical } = precast;
  const {
    shear: { zones, ...shear },
    prestress: { duct },
    bars: { fy },
    concrete: { fc },
    loads: { deck },
  } = inputs;
  const narrowest = Math.min(
    section.bw.base - duct.base / 2,
    ...ductPlaces(inputs).map(({ z, abreast }) => section.outline.widthAt(z) - (abreast * duct.base) / 2),
  );
  const bv = s.under(concrete.provisions.prestressedShear).solved('b_v', 'mm', label.bv, {
    method: 'web less ducts',
    description: label.bvMethod,
    inputs: [section.bw, duct],
    value: narrowest,
  });
  const Av = concrete.barArea(s, shear.legs, shear.stirrup, 'A_v');
  const Avf = concrete.barArea(s, shear.connectorLegs, shear.connector, 'A_vf');
  const joint = aashto.joint(s, shear.surface, {
    b: bay.contact,
    fy,
    fc: s.step("f'_c", 'MPa', label.weaker)`min(${fc}, ${deck.slab.fc})`,
  });

  const widest = (s: Sheet, of: 'stirrups' | 'connectors'): Quantity =>
    s.step('s', 'mm', label.widest)`${greatest(zones.map((zone) => zone[of]))}`;
  const provision = aashto.provisions.interfaceShear;
  s.under(concrete.provisions.prestressedShear).check('least-stirrups', title.least, (s) => ({
    provision: concrete.provisions.prestressedShear,
    ...concrete.leastStirrups(s, bv, { Av, fy, spacing: widest(s, 'stirrups') }),
  }));
  s.check('least-connectors', title.leastConnectors, (s) => ({
    provision,
    demand: aashto.leastConnectors(s, joint),
    capacity: s.step('A_vf/s', 'mm2/mm', label.provided)`${Avf} / ${widest(s, 'connectors')}`,
  }));
  s.check('connector-spacing', title.connectorSpacing, (s) => ({
    provision,
    demand: widest(s, 'connectors'),
    capacity: s.under(provision).constant('s_max', 'mm', label.limit, 600),
  }));

  const changes = zones.flatMap(({ from }, i) => (i > 0 ? stations.pair(`zone-${i + 1}`, from) : []));
  return {
    bv,
    Av,
    Avf,
    joint,
    root: concrete.rootStrength(s, fc),
    stations: stations
      .with(...precast.criticalStations, ...changes, ...precast.tendonStations)
      .filter(({ near }) => near >= critical.base - 1e-6),
    spacing(s, station, of) {
      // Where the spacing changes, the wider holds. The first section stands for all that is nearer the support.
      const isFirst = station.near <= critical.base + 1e-6;
      const reaching = zones.filter(
        ({ from }, i) =>
          from.base <= station.near + 1e-6 && (isFirst || (zones[i + 1]?.from.base ?? Infinity) >= station.near - 1e-6),
      );
      const zone = reaching.reduce((found, each) => (each[of].base >= found[of].base ? each : found));
      const row = { table: label.zones, row: fill(label.zone, { from: valueIn(zone.from) }), value: valueIn(zone[of]) };
      return s.lookup('s', 'mm', label[of], { ...row, keys: [stations.place(s, station).near, zone.from, zone[of]] });
    },
  };
}

export interface Shear {
  readonly stations: readonly Station[];
  readonly resistance: AlongSpan<
    Readonly<Record<'Vc' | 'phiVn' | 'spacing', Quantity>> & { readonly web: concrete.Web }
  >;
  readonly worst: number;
}

export function checkShear(
  { precast, sheet, position, composite, moments, shears, effective }: Erected,
  parts: ShearParts,
  { dp }: FlexuralParts,
  { stresses }: Service,
): Shear {
  const {
    inputs: {
      bars: { fy },
      loads: { deck },
    },
    section,
    stations,
  } = precast;
  const { bv, root, Av, Avf, joint } = parts;
  const provision = concrete.provisions.prestressedShear;
  const resistance = stations.along([position, 'shear'], (scoped, station) => {
    const s = scoped.under(provision);
    const { Mnc, Msdl, ultimate } = moments(s, station);
    const { Vd, ultimate: Vu } = shears(s, station);
    const { e, slope } = precast.profile(s, station);
    const { Pe } = effective(s, station);
    const web = { b: bv, root, d: concrete.shearDepth(s, dp(s, station), section.hTotal) };
    const Vc = concrete.prestressedConcreteShear(s, web, {
      Vd,
      Mnc,
      Msdl,
      Vu: Vu.value,
      Mu: ultimate.value,
      Sbc: composite.Sbc,
      soffit: stresses(s, station).soffitAlone,
      centroid: concrete.fibreStress(
        s,
        'f_pc',
        label.centroid,
        section,
        { P: Pe, e, M: Mnc },
        f`min(${composite.ybc}, ${section.zw})`,
      ),
      Vp: s.step('V_p', 'kN', label.Vp)`${Pe} * ${slope}`,
    });
    const spacing = parts.spacing(s, station, 'stirrups');
    return { web, Vc, spacing, phiVn: concrete.shearResistance(s, web, Vc, { Av, fy, spacing }) };
  });

  const s = sheet.under(provision);
  const cases = parts.stations.map((station) =>
    named(station, shears(stations.untraced, station).ultimate.combination),
  );
  const Vu = (s: Sheet, station: Station): Quantity => shears(s, station).ultimate.value;
  const judged = s.governing('shear', title.shear, cases, (s, { station }) => {
    const { web, Vc, phiVn } = resistance(s, station);
    return {
      provision,
      demand: Vu(s, station),
      capacity: phiVn,
      advice: s.tracing ? [concrete.requiredStirrups(s, web, Vu(s, station), Vc, fy)] : [],
    };
  });
  s.governing('stirrup-spacing', title.spacing, parts.stations, (s, station) => {
    const { web, Vc, spacing } = resistance(s, station);
    return {
      provision,
      demand: spacing,
      capacity: concrete.greatestStirrupSpacing(s, web, Vu(s, station), Vc, f`0.75 * ${section.hTotal}`),
    };
  });
  sheet.governing('interface', title.joint, cases, (s, { station }) => {
    const provided = s.step('A_vf/s', 'mm2/mm', label.provided)`${Avf} / ${parts.spacing(s, station, 'connectors')}`;
    return aashto.interfaceShear(s, joint, {
      Vu: Vu(s, station),
      dp: dp(s, station),
      ts: deck.slab.thickness,
      provided,
    });
  });
  return { stations: parts.stations, resistance, worst: worstRatio(judged) };
}
