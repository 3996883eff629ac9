import {
  greatest,
  notApplicable,
  text,
  type Choice,
  type Problem,
  type Text,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { aashto, concrete } from '@bentang/standards';
import { arrow, box, dimension, mm, type Drawing, type Shape } from '../figures';
import { defineKind } from '../kind';
import { unless } from '../problems';
import { checkBending, checkCover, checkShear, designMoment, designShear } from '../reinforced/checks';
import { barAlong, barsAcross, beamShapes } from '../reinforced/drawing';
import {
  beamSection,
  bundleDepth,
  bundleProblems,
  coverProblems,
  meshProblems,
  slabSection,
  stripWidth,
  type Section,
} from '../reinforced/section';
import { inputs, type Inputs, type Wall } from './inputs';
import { physicalOf } from './physical';
import { sizing } from './sizing';

export interface Railing {
  readonly height: Quantity;
  /** What a traffic barrier puts on the deck as it yields, per length: the moment at its foot, and the pull. */
  readonly impact?: Readonly<Record<'Mc' | 'T', Quantity>>;
}

const label = {
  post: text('Post', 'Tiang'),
  wall: text('Parapet', 'Dinding'),
  height: text('Height of the railing', 'Tinggi sandaran'),
  top: text('Top of the railing', 'Puncak sandaran'),
  M: text('Moment at the foot, pedestrians', 'Momen di dasar, pejalan kaki'),
  impact: text('Parapet: vehicle impact', 'Dinding: tumbukan kendaraan'),
  tall: text('Parapet: height for vehicles', 'Dinding: tinggi untuk kendaraan'),
  Mc: text('Resistance of the foot, per length', 'Tahanan dasar dinding per satuan panjang'),
  Mw: text('Resistance of the whole height, about an upright axis', 'Tahanan seluruh tinggi terhadap sumbu tegak'),
  walkers: text(
    'This wall is for pedestrians only: it is no traffic barrier.',
    'Dinding ini hanya untuk pejalan kaki: bukan penghalang lalu lintas.',
  ),
  nothing: text('A railing needs posts, a wall, or both.', 'Sandaran memerlukan tiang, dinding, atau keduanya.'),
};

function validate({ posts, wall, materials: { cover } }: Inputs): Problem[] {
  const problems = unless(posts.made === 'concrete' || wall.made === 'concrete', posts.choice, label.nothing);
  if (posts.made === 'concrete')
    problems.push(
      ...coverProblems(cover, posts.thickness, bundleDepth(posts.bars)),
      ...bundleProblems(posts.bars, posts.width, cover),
    );
  if (wall.made === 'concrete')
    problems.push(
      ...coverProblems(cover, wall.thickness, mm(wall.upright.diameter) + mm(wall.level.diameter)),
      ...meshProblems(wall.upright, wall.level),
    );
  return problems;
}

/** Pedestrians lean on its top. Returns the design moment. */
function checkCantilever(
  s: Sheet,
  { loads: { rules } }: Inputs,
  part: Text,
  section: Section,
  length: Quantity,
  height: Quantity,
): Quantity {
  const H = aashto.pedestrianThrust(s, length);
  const moment = designMoment(s, rules, { permanent: [], TP: s.step('M_TP', 'kNm', label.M)`${H} * ${height}` });
  checkBending(s, part, section, moment);
  checkShear(s, part, section, designShear(s, rules, { permanent: [], TP: H }));
  return moment.Mu;
}

function checkImpact(
  s: Sheet,
  { materials }: Inputs,
  { impact, height: H, thickness, upright, level }: Wall,
  foot: Section,
): Railing['impact'] {
  const provision = aashto.provisions.trafficRailing;
  if (impact.option === 'none') {
    s.check('impact', label.impact, () => notApplicable(provision, label.walkers, impact));
    s.check('height', label.tall, () => notApplicable(provision, label.walkers, impact));
    return undefined;
  }
  const { Ft, Lt, He } = aashto.barrierImpact(s, impact as Choice<aashto.TestLevel>);
  const yielding = s.under(provision).scope('impact');
  const along = yielding.scope('level');
  const Mc = yielding.step('M_c', 'kNm/m', label.Mc)`${concrete.flexure(yielding, foot).Mn} / ${foot.b}`;
  const Mw = yielding.step(
    'M_w',
    'kNm',
    label.Mw,
  )`${concrete.flexure(along, slabSection(along, materials, H, thickness, level, upright.diameter)).Mn}`;
  const { Rw, T } = aashto.yieldLineResistance(yielding, { Lt, H, Mw, Mc });
  s.check('impact', label.impact, () => ({ provision, demand: Ft, capacity: Rw }));
  s.check('height', label.tall, () => ({ provision, demand: He, capacity: H }));
  return { Mc, T };
}

function drawings({ posts, wall, materials: { cover } }: Inputs): Drawing[] {
  const c = mm(cover);
  const standing = [posts, wall].filter((part) => part.made === 'concrete');
  const [top, t] = [
    Math.max(...standing.map(({ height }) => mm(height))),
    Math.max(...standing.map(({ thickness }) => mm(thickness))),
  ];
  const shapes: Shape[] = [
    box('detail', [0, -0.12 * top], [t + 0.4 * top, 0]),
    ...arrow([t + 0.3 * top, top], [t, top]),
  ];
  if (posts.made === 'concrete')
    shapes.push(
      box('detail', [0, 0], [mm(posts.thickness), mm(posts.height)]),
      dimension('left', standing.length - 1, 0, mm(posts.height), 'posts.height'),
    );
  if (wall.made === 'concrete') {
    const [face, h] = [mm(wall.thickness) - c - mm(wall.upright.diameter) / 2, mm(wall.height)];
    const behind = face - (mm(wall.upright.diameter) + mm(wall.level.diameter)) / 2;
    shapes.push(
      box('concrete', [0, 0], [mm(wall.thickness), h]),
      ...barAlong(
        [
          [face, -0.08 * top],
          [face, h - c],
        ],
        wall.upright,
        'wall.upright',
        [face, h / 4],
      ),
      ...barsAcross([behind, c], [behind, h - c], wall.level, 'wall.level'),
      dimension('left', 0, 0, h, 'wall.height'),
      dimension('bottom', 0, 0, mm(wall.thickness), 'wall.thickness'),
    );
  }
  const section: Drawing = {
    id: 'railing',
    title: text('Section, with the footway to the right', 'Potongan, dengan trotoar di kanan'),
    shapes,
  };
  if (posts.made === 'none') return [section];
  const post = beamShapes({
    b: posts.width,
    h: posts.thickness,
    cover,
    faces: [['bottom', posts.bars, 'posts.bars']],
    fields: { b: 'posts.width', h: 'posts.thickness' },
  });
  return [
    section,
    { id: 'post', title: text('A post in plan, inner face down', 'Denah tiang, sisi dalam di bawah'), shapes: post },
  ];
}

export const railing = defineKind<typeof inputs, Railing>({
  id: 'railing',
  title: text('Railing and parapet', 'Sandaran dan dinding sandaran'),
  description: text(
    'Concrete posts and a parapet wall, under pedestrians and, if chosen, a vehicle’s impact.',
    'Tiang dan dinding sandaran beton, akibat pejalan kaki dan, bila dipilih, tumbukan kendaraan.',
  ),
  inputs,
  notCovered: [
    text(
      'The rails, steel posts and their fixings. Each post is taken as standing alone.',
      'Rel, tiang baja, dan sambungannya. Tiap tiang dianggap berdiri sendiri.',
    ),
    text(
      'Wind on solid panels; shear at the wall’s foot under impact; crash testing.',
      'Angin pada panel masif; geser di dasar dinding saat tumbukan; uji tabrak.',
    ),
    text('Its weight, which is an input of the deck.', 'Beratnya, yang menjadi masukan elemen lantai.'),
  ],
  validate,
  sizing,
  calculate(sheet, given) {
    const { posts, wall, materials } = given;
    const highlights: Quantity[] = [];
    let impact: Railing['impact'];
    if (posts.made === 'concrete') {
      const s = sheet.section('post', text('Posts', 'Tiang sandaran'));
      const section = beamSection(s, materials, posts.width, posts.thickness, posts.bars, undefined, 'slab');
      highlights.push(checkCantilever(s, given, label.post, section, posts.spacing, posts.height));
    }
    if (wall.made === 'concrete') {
      const s = sheet.section('wall', text('Parapet', 'Dinding sandaran'));
      const foot = slabSection(s, materials, stripWidth(s), wall.thickness, wall.upright);
      checkCantilever(s, given, label.wall, foot, foot.b, wall.height);
      impact = checkImpact(s, given, wall, foot);
    }
    const s = sheet.section('railing', text('Railing', 'Sandaran'));
    const height = s.step(
      'h',
      'm',
      label.top,
    )`${greatest([posts, wall].flatMap((part) => (part.made === 'concrete' ? part.height : [])))}`;
    s.check('height', label.height, (s) => ({
      provision: aashto.provisions.pedestrianRailing,
      demand: aashto.leastRailingHeight(s),
      capacity: height,
    }));
    checkCover(sheet, materials);
    return {
      outputs: { height, impact },
      physical: physicalOf(given),
      highlights: [height, ...highlights],
      drawings: drawings(given),
    };
  },
});
