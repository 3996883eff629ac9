import { trades, type Material, type Part } from '@bentang/elements/physical';
import { nameOf } from '@bentang/project';
import { fill, remembered, text } from '@bentang/sheet';
import { assemble, conditionFinder, type Piece } from '../model';
import { releaseOf, reviewOf, type Source } from '../source';
import { classes, lookOf } from './classes';
import { checkProperties, propertySet, quantitySets, reviewProperties, type Properties } from './properties';
import { axes, shapeMaker } from './shapes';
import { spacesOf, type Space } from './spaces';
import { DERIVED, Entities, enumerated, integer, label, written, type Token } from './step';

const words = {
  site: text('Site', 'Lokasi'),
  draft: text('Draft', 'Draf'),
  released: text('Released, revision {revision}', 'Diterbitkan, revisi {revision}'),
  omitted: text('Not in this model: {names}', 'Tidak ada dalam model ini: {names}'),
};

const UNITS = [
  ['LENGTHUNIT', 'METRE'],
  ['AREAUNIT', 'SQUARE_METRE'],
  ['VOLUMEUNIT', 'CUBIC_METRE'],
  ['PLANEANGLEUNIT', 'RADIAN'],
  ['MASSUNIT', 'GRAM', 'KILO'],
] as const;

/** One relation for each subject, written once all its objects are known. */
class Relations {
  private readonly all = new Map<Token, { readonly key: string; readonly objects: Token[] }>();

  constructor(
    private readonly entity: string,
    private readonly subjectComes: 'first' | 'last' = 'last',
  ) {}

  add(subject: Token, key: string, object: Token): void {
    remembered(this.all, subject, () => ({ key, objects: [] })).objects.push(object);
  }

  write(file: Entities): void {
    for (const [subject, { key, objects }] of this.all)
      file.rooted(
        this.entity,
        `${this.entity}/${key}`,
        undefined,
        undefined,
        ...(this.subjectComes === 'first' ? [subject, objects] : [objects, subject]),
      );
  }
}

function fileOf({ project, engine, madeAt }: Source, { lines }: Entities): string {
  const program = `Bentang ${engine}`;
  return [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION(('ViewDefinition [ReferenceView]'),'2;1');",
    `FILE_NAME${written([label(project.name), madeAt, [''], [''], program, program, ''])};`,
    "FILE_SCHEMA(('IFC4X3_ADD2'));",
    'ENDSEC;',
    'DATA;',
    lines.join('\n'),
    'ENDSEC;',
    'END-ISO-10303-21;\n',
  ].join('\n');
}

/** The whole structure as an IFC 4.3 file. A GlobalId rests on the project's id and the piece's key, and on no size or name. */
export function ifcOf(source: Source): string {
  const { project, results, language } = source;
  const { pieces, omitted } = assemble(results);
  const file = new Entities(source.projectId ?? '');
  const conditionOf = conditionFinder(
    (element) =>
      results
        .find(({ id }) => id === element)
        ?.checks.map((check) => ({ ...check, review: reviewOf(source, element, check.id).state })) ?? [],
  );

  const origin = axes(file, [0, 0, 0]);
  const model = file.add('IfcGeometricRepresentationContext', undefined, 'Model', integer(3), 1e-5, origin, undefined);
  const context = file.add(
    'IfcGeometricRepresentationSubContext',
    'Body',
    'Model',
    DERIVED,
    DERIVED,
    DERIVED,
    DERIVED,
    model,
    undefined,
    enumerated('MODEL_VIEW'),
    undefined,
  );
  const units = UNITS.map(([type, name, prefix]) =>
    file.add('IfcSIUnit', DERIVED, enumerated(type), prefix && enumerated(prefix), enumerated(name)),
  );
  const revision = releaseOf(source)?.revision;
  const lacking =
    omitted.length > 0
      ? fill(words.omitted, { names: omitted.map(({ element }) => nameOf(project, element)).join(', ') })
      : undefined;
  const phase = revision ? fill(words.released, { revision }) : words.draft;
  const root = file.rooted(
    'IfcProject',
    'project',
    project.name,
    lacking?.[language],
    undefined,
    undefined,
    phase[language],
    [model],
    file.add('IfcUnitAssignment', units),
  );

  const relations = {
    aggregates: new Relations('IfcRelAggregates', 'first'),
    contains: new Relations('IfcRelContainedInSpatialStructure'),
    material: new Relations('IfcRelAssociatesMaterial'),
    defines: new Relations('IfcRelDefinesByProperties'),
  };

  // Every space lies at the origin, so a piece has the same coordinates in each.
  type Placed = Readonly<{ key: string; token: Token; placement?: Token }>;
  const spaces = new Map<string, Placed>();
  const enter = (parent: Placed, { key, entity, name, rest }: Space): Placed =>
    remembered(spaces, key, () => {
      const placement = file.add('IfcLocalPlacement', parent.placement, origin);
      const composition = enumerated(entity === 'IfcBridgePart' ? 'PARTIAL' : 'ELEMENT');
      const token = file.rooted(
        entity,
        `space/${key}`,
        name,
        undefined,
        undefined,
        placement,
        undefined,
        undefined,
        composition,
        ...rest,
      );
      relations.aggregates.add(parent.token, parent.key, token);
      return { key: `space/${key}`, token, placement };
    });
  const site = enter(
    { key: 'project', token: root },
    { key: '', entity: 'IfcSite', name: words.site[language], rest: Array.from({ length: 5 }) },
  );

  const styleOf = ({ trade }: Material): Token => {
    const [name, colour] = lookOf(trade);
    const shading = file.shared('IfcSurfaceStyleShading', file.shared('IfcColourRgb', undefined, ...colour), 0);
    return file.shared('IfcSurfaceStyle', name, enumerated('BOTH'), [shading]);
  };

  const made = new Map<Part, { key: string; shape: () => Token; sets: Token[] }>();
  const reviews = new Map<string, Properties>();
  const sets = new Map<string, { key: string; token: Token }>();
  const describe = (product: Token, piece: Piece, name: string, properties: Properties): void => {
    const { key, token } = remembered(sets, name + JSON.stringify(properties), () => {
      const key = `${name}/${piece.key}`;
      return { key, token: propertySet(file, key, name, properties) };
    });
    relations.defines.add(token, key, product);
  };

  for (const piece of pieces) {
    const { key, part, mark, element, at, isTurned, checkers } = piece;
    const { body } = part;
    if (!body) continue;
    const [entity, type] = classes[body.role];
    const own = remembered(made, part, () => ({
      key,
      shape: shapeMaker(file, context, body.solids, styleOf(body.material)),
      sets: quantitySets(file, `quantities/${key}`, part, entity, language),
    }));
    const space = spacesOf(piece, source).reduce(enter, site);
    const placement = file.add(
      'IfcLocalPlacement',
      space.placement,
      isTurned ? axes(file, at, [0, 0, 1], [-1, 0, 0]) : axes(file, at),
    );
    const name = part.name[language];
    const product = file.rooted(
      `Ifc${entity}`,
      `piece/${key}`,
      mark ? `${name} ${mark}` : name,
      nameOf(project, element),
      label(name),
      placement,
      own.shape(),
      label(key),
      enumerated(type),
      ...(entity === 'Pile' ? [undefined] : []),
    );
    relations.contains.add(space.token, space.key, product);

    const { trade, grade } = body.material;
    const material = file.shared(
      'IfcMaterial',
      `${trades[trade].name[language]} ${grade}`.trim(),
      undefined,
      lookOf(trade)[0],
    );
    relations.material.add(material, `${trade} ${grade}`, product);
    for (const [i, set] of own.sets.entries()) relations.defines.add(set, `quantities/${own.key}/${i}`, product);
    const condition = conditionOf(piece);
    const checked = checkers.map((checker) => `${checker.element}/${checker.section}`).join();
    describe(product, piece, 'Bentang_Check', checkProperties(piece, condition, source));
    describe(
      product,
      piece,
      'Bentang_Approval',
      remembered(reviews, checked, () => reviewProperties(piece, condition, source)),
    );
  }
  for (const each of Object.values(relations)) each.write(file);
  return fileOf(source, file);
}
