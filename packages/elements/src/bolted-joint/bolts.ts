import { f, greatest, least, notApplicable, notChecked, text } from '@bentang/sheet';
import type { Comparison, Operand, Provision, Quantity, Sheet } from '@bentang/sheet';
import {
  boltGroup,
  boltSlip,
  boltsRequired,
  slipCoefficient,
  trussBridge,
  widthForBolts,
  type BoltBearing,
} from '@bentang/standards';
import type { Demands } from './demands';
import type { Joint } from './joint';

const title = {
  shear: text('Bolt shear', 'Geser baut'),
  longJoint: text('Bolt shear in a long bridge joint', 'Geser baut pada sambungan panjang jembatan'),
  bearing: text('Bearing and tear-out', 'Tumpu dan sobek'),
  slip: text('Slip', 'Slip'),
  tension: text('Bolt tension with shear', 'Tarik baut dengan geser'),
  width: text('The lines of bolts fit', 'Jalur baut muat'),
  spacing: text('Least spacing', 'Jarak antarbaut minimum'),
  edge: text('Least edge distance', 'Jarak tepi minimum'),
  maxSpacing: text('Greatest spacing', 'Jarak antarbaut maksimum'),
  maxEdge: text('Greatest edge distance', 'Jarak tepi maksimum'),
};

const label = {
  end: text('Bearing at an end bolt, in the weakest ply', 'Tumpu pada baut ujung, di lapis terlemah'),
  inner: text('Bearing at any other bolt, in the weakest ply', 'Tumpu pada baut lainnya, di lapis terlemah'),
  group: text('Design resistance of the bolts', 'Kuat rencana kelompok baut'),
  rows: text('Bolts required in each line', 'Jumlah baut perlu per jalur'),
  Vb: text('Shear on one plane of one bolt', 'Geser pada satu bidang satu baut'),
  Tb: text('Tension in one bolt', 'Tarik pada satu baut'),
  unpulled: text('Nothing pulls along the bolts.', 'Tidak ada gaya tarik searah sumbu baut.'),
  bearingType: text('A bearing-type joint may slip.', 'Sambungan tipe tumpu boleh slip.'),
  shouldGrip: text(
    'It is a bearing-type joint, but a joint under traffic or a force that reverses should not slip.',
    'Ini sambungan tipe tumpu, padahal sambungan yang memikul lalu lintas atau gaya bolak-balik tidak boleh slip.',
  ),
  noService: text(
    'Give the axial force in service, or check slip under the design demand.',
    'Isi gaya aksial layan, atau periksa slip pada gaya rencana.',
  ),
  thinnest: text('Thinnest outer ply', 'Lapis luar tertipis'),
  narrowest: text('Width of the narrower of the flange and the plate', 'Lebar terkecil dari sayap dan pelat'),
  closest: text('Closest spacing', 'Jarak antarbaut terdekat'),
  widest: text(
    'Widest spacing, apart from that across the web',
    'Jarak antarbaut terjauh, selain yang melintasi badan',
  ),
  nearest: text('Least distance to an edge', 'Jarak terdekat ke tepi'),
  farthest: text('Greatest distance to an edge', 'Jarak terjauh ke tepi'),
};

export interface BoltStrengths extends Readonly<Record<'shear' | 'bearing', Quantity>> {
  readonly required?: Quantity;
}

function weakestBearing(s: Sheet, { inputs: { layout }, code, bolt, flange, plates }: Joint): BoltBearing {
  const all = [flange, ...plates].map((ply) => ({
    ply,
    bearing: code.bolts.bearing(s.scope(ply.id), bolt, { ...layout, t: ply.t, fu: ply.fu }),
  }));
  const weakest = (where: keyof BoltBearing): Operand =>
    least(all.map(({ ply: { share }, bearing }) => (share ? f`${bearing[where]} / ${share}` : bearing[where])));
  return {
    end: s.step('phi R_b,end', 'kN', label.end)`${weakest('end')}`,
    inner: s.step('phi R_b', 'kN', label.inner)`${weakest('inner')}`,
  };
}

export function checkBolts(sheet: Sheet, joint: Joint, demands: Demands): BoltStrengths {
  const { inputs, code, bolt, n, Lj, planes } = joint;
  const { layout, slip } = inputs;
  const { pull } = inputs.bolts;
  const s = sheet.section('bolts', text('Bolts', 'Baut'));
  const Ru = demands.bolts;
  const counted = (s: Sheet, demand: Quantity, each: Quantity): Quantity[] => {
    if (each.base <= 0) return [];
    const required = boltsRequired(s, demand, each);
    return [required, s.step('n_r,req', '-', label.rows)`ceil(${required} / ${layout.lines})`];
  };
  const equalBolts = (s: Sheet, provision: Provision, demand: Quantity, each: Quantity): Comparison => ({
    provision,
    demand,
    capacity: s.step('phi R_g', 'kN', label.group)`${n} * ${each}`,
    advice: counted(s, demand, each),
  });

  const bearing = weakestBearing(s, joint);
  const shear = code.bolts.shear(s, bolt, { planes, Lj });
  const advice = counted(s.scope('shear'), Ru, shear);
  s.check('shear', title.shear, (s) => ({
    provision: code.provisions.bolts,
    demand: Ru,
    capacity: boltGroup(s, bearing, layout, shear),
    advice,
  }));
  // The edition of 2002 has no rule for long joints. The bridge standard that goes with it has.
  if (code.edition === '2002')
    s.check('long-joint', title.longJoint, (s) =>
      equalBolts(s, trussBridge.provisions.bolts, Ru, trussBridge.boltShear(s, bolt, { planes, Lj })),
    );
  s.check('bearing', title.bearing, (s) => ({
    provision: code.provisions.bolts,
    demand: Ru,
    capacity: boltGroup(s, bearing, layout),
    advice: counted(s, Ru, bearing.inner),
  }));

  const Tu = pull.base > 0 ? s.step('T_u,b', 'kN', label.Tb)`${pull} / ${n}` : undefined;
  s.given(slip.state).check('slip', title.slip, (s) => {
    const provision = code.provisions.slip;
    if (slip.state.option === 'none') {
      const matters = joint.member.analysed !== undefined || (demands.T.base > 0 && demands.C.base > 0);
      return matters
        ? notChecked(provision, label.shouldGrip, demands.T, demands.C)
        : notApplicable(provision, label.bearingType, demands.T, demands.C);
    }
    const demand = slip.state.option === 'ultimate' ? Ru : demands.service(s);
    if (demand.base === 0 && Ru.base > 0) return notChecked(provision, label.noService, demand);
    const mu = slip.mu.base > 0 ? slip.mu : slipCoefficient(s, code, slip.surface);
    const Tb = slip.pretension.base > 0 ? slip.pretension : code.bolts.pretension(s, bolt);
    const fillers = slip.fillers.base > 0 ? slip.fillers : undefined;
    return equalBolts(s, provision, demand, boltSlip(s, code, { mu, planes, Tb, hole: bolt.hole, Tu, fillers }));
  });
  s.check('tension', title.tension, (s) => {
    const provision = code.provisions.bolts;
    if (!Tu) return notApplicable(provision, label.unpulled, pull);
    const capacity = code.bolts.tension(s, bolt, s.step('V_u,b', 'kN', label.Vb)`${Ru} / (${n} * ${planes})`);
    return { provision, demand: Tu, capacity, advice: counted(s, pull, capacity) };
  });
  return { shear, bearing: bearing.inner, required: advice[0] };
}

export function checkLayout(sheet: Sheet, { inputs, code, bolt, flange, plate, plates }: Joint): void {
  const { lines, pitch, end, gauge, spacing, edges } = inputs.layout;
  const provision = code.provisions.boltLayout;
  const s = sheet.section('layout', text('Layout', 'Susunan baut')).under(provision);
  const outermost = plates.length > 1 ? plates : [flange, plate];
  const limits = code.bolts.limits(
    s,
    bolt,
    s.step('t', 'mm', label.thinnest)`${least(outermost.map(({ t }) => t))}`,
    edges,
  );
  const gaps = lines.base > 2 ? [pitch, spacing] : [pitch];
  const sides = [flange, ...plates].map(({ side }) => side);
  // A gusset runs on past the member, so only the flange has a side edge to seal.
  const sealed = inputs.plate.type === 'gusset' ? [flange.side] : [flange.side, plate.side];
  s.check('width', title.width, (s) => ({
    provision,
    demand: widthForBolts(s, limits, lines),
    capacity: s.step('b', 'mm', label.narrowest)`min(${flange.b}, ${plate.b})`,
  }));
  s.check('spacing', title.spacing, (s) => ({
    provision,
    demand: limits.minSpacing,
    capacity: s.step('s', 'mm', label.closest)`${least([...gaps, gauge])}`,
  }));
  s.check('edge', title.edge, (s) => ({
    provision,
    demand: limits.minEdge,
    capacity: s.step('e', 'mm', label.nearest)`${least([end, ...sides])}`,
  }));
  s.check('greatest-spacing', title.maxSpacing, (s) => ({
    provision,
    demand: s.step('s', 'mm', label.widest)`${greatest(gaps)}`,
    capacity: limits.maxSpacing,
  }));
  s.check('greatest-edge', title.maxEdge, (s) => ({
    provision,
    demand: s.step('e', 'mm', label.farthest)`${greatest([end, ...sealed])}`,
    capacity: limits.maxEdge,
  }));
}
