import { f, notApplicable, text, type Sheet } from '@bentang/sheet';
import { baseMetal, buildingSteel as rules, filletStrength } from '@bentang/standards';
import type { ColumnEnd } from '../building/joints/column-end';
import { code } from '../building/members/steel';
import type { BaseInputs } from './inputs';

const title = {
  section: text('Weld to the column', 'Las ke kolom'),
  strength: text('Fillets and the metal beside them', 'Las sudut dan logam dasar'),
  size: text('Least fillet size', 'Ukuran las minimum'),
  core: text('The steel core by itself', 'Inti baja sendiri'),
};

const label = {
  butt: text('A full-penetration weld is as strong as the core.', 'Las penetrasi penuh sekuat inti baja.'),
  Lw: text('Length of the fillets, on both faces of each plate', 'Panjang las, pada kedua muka tiap pelat'),
  Is: text('Second moment of the fillets, strong axis', 'Momen inersia las, sumbu kuat'),
  Iw: text('Second moment of the fillets, weak axis', 'Momen inersia las, sumbu lemah'),
  phiR: text(
    'Design resistance of one fillet, or of its half of the flange',
    'Kuat rencana satu las, atau separuh tebal sayapnya',
  ),
  leg: text('Leg required', 'Ukuran kaki perlu'),
  u: text('Tension and bending, on the core’s plastic strength', 'Tarik dan lentur, terhadap kuat plastis inti'),
  limit: text('Limit of the interaction', 'Batas interaksi'),
};

/** The tip of a flange is the worst point. */
export function checkWeld(sheet: Sheet, { weld, plate }: BaseInputs, { shape, core, cases }: ColumnEnd): void {
  const provision = code.provisions.weld;
  const s = sheet.section('weld', title.section).given(weld.choice, core);
  const { d, B, tf, hw, fy, A, Zx, Zy } = shape;
  const isCross = core.option === 'king-cross';
  const [strong, weak] = core.option === 'y' ? (['y', 'x'] as const) : (['x', 'y'] as const);

  // The encasement bears on the plate, but its bars are not counted, so all tension passes through the core.
  s.governing('core', title.core, cases, (s, loaded) => {
    const [area, major, minor] = isCross ? [f`2 * ${A}`, f`${Zx} + ${Zy}`, f`${Zx} + ${Zy}`] : [A, Zx, Zy];
    const moments = f`${loaded.force(s, `M${strong}`)} / ${major} + ${loaded.force(s, `M${weak}`)} / ${minor}`;
    return {
      provision: code.provisions.beamColumn,
      demand: s.step(
        'u',
        '-',
        label.u,
      )`max(0, ${moments} - ${loaded.force(s, 'Pu')} / ${area}) / (${s.factor(code.phi.yield)} * ${fy})`,
      capacity: s.constant('u_max', '-', label.limit, 1),
    };
  });
  if (weld.type === 'butt') return s.check('strength', title.strength, () => notApplicable(provision, label.butt));

  const [length, deep, wide] = [f`4 * ${B} + 2 * ${hw}`, f`${B} * (${d} - ${tf})^2 + ${hw}^3 / 6`, f`${B}^3 / 3`];
  const Lw = s.step('L_w', 'mm', label.Lw)`${isCross ? f`2 * ${length}` : length}`;
  const Is = s.step('I_s', 'mm3', label.Is)`${isCross ? f`${deep} + ${wide}` : deep}`;
  const Iw = isCross ? Is : s.step('I_w', 'mm3', label.Iw)`${wide}`;
  const fillet = filletStrength(s, code, weld);
  const phiR = s.step(
    'phi R_n',
    'kN/m',
    label.phiR,
  )`min(${fillet}, ${baseMetal(s, code, { t: tf, fu: shape.fu })} / 2)`;
  s.governing('strength', title.strength, cases, (s, loaded) => {
    const [Pu, M1, M2] = [loaded.force(s, 'Pu'), loaded.force(s, `M${strong}`), loaded.force(s, `M${weak}`)];
    const demand = rules.weldLineForce(
      s.under(provision),
      { Lw, Sx: f`2 * ${Is} / ${d}`, Sy: f`2 * ${Iw} / ${B}` },
      {
        P: weld.type === 'milled' ? f`-${Pu}` : f`abs(${Pu})`,
        Mx: isCross ? f`max(${M1}, ${M2})` : M1,
        My: isCross ? f`min(${M1}, ${M2})` : M2,
        V: f`sqrt(${loaded.force(s, 'Vx')}^2 + ${loaded.force(s, 'Vy')}^2) / (2 * min(${hw}, 2 * ${B}))`,
      },
    );
    return {
      provision,
      demand,
      capacity: phiR,
      advice: [s.step('w_req', 'mm', label.leg)`${weld.leg} * ${demand} / ${fillet}`],
    };
  });
  s.check('size', title.size, (s) => ({
    provision: code.provisions.weldSize,
    demand: code.welds.leastLeg(s, tf, plate.t),
    capacity: weld.leg,
  }));
}
