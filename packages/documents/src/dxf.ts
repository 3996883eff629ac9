import { Colors, DxfWriter, LWPolylineFlags, TextHorizontalAlignment, Units } from '@tarikjabiri/dxf';
import { drawingPicture } from './pictures/drawing';
import { FONT_SIZE, type Point } from './pictures/layout';
import { flattened, type Primitive } from './pictures/picture';

import { partsOf, type Source } from './source';
import { statusOf } from './words';
import { printable } from './xml';

const LAYERS: Readonly<Record<string, number>> = {
  concrete: Colors.White,
  steel: Colors.Cyan,
  bars: Colors.Green,
  lines: Colors.White,
  hidden: 8,
  detail: Colors.Blue,
  failing: Colors.Red,
  void: 8,
  surfacing: 9,
  fill: 42,
  clay: 34,
  sand: 52,
  water: 150,
  supports: Colors.Magenta,
  dimensions: Colors.Yellow,
  notes: Colors.White,
  titles: Colors.White,
};

/** The sheet that each drawing is laid out for, which sets the size of its lettering. */
const [WIDTH, HEIGHT] = [900, 620];

/** CAD reads `%%` and `\U+` as codes, and a line break would end the value. */
const lettered = (words: string): string =>
  printable(words)
    .replace(/\s+/g, ' ')
    .replace(/%(?=%)/g, '% ')
    .replace(/\\/g, '\\U+005C')
    .replace(/\^/g, '^ ');

function draw(dxf: DxfWriter, primitive: Primitive, toModel: (point: Point) => Point, size: number): void {
  if (primitive.type === 'dot') return;
  const layerName = (primitive.layer && primitive.layer in LAYERS ? primitive.layer : 'lines').toUpperCase();
  if (primitive.type === 'path') {
    const vertices = primitive.points.map(toModel).map(([x, y]) => ({ point: { x, y } }));
    dxf.addLWPolyline(vertices, {
      layerName,
      flags: primitive.fill ? LWPolylineFlags.Closed : LWPolylineFlags.None,
      lineTypeScale: size,
    });
    return;
  }
  const [x, y] = toModel(primitive.at);
  const at = { x, y, z: 0 };
  const centred = { horizontalAlignment: TextHorizontalAlignment.Center, secondAlignmentPoint: at };
  dxf.addText(at, size, lettered(primitive.text), {
    layerName,
    rotation: primitive.isUpright ? 90 : 0,
    ...(primitive.anchor && centred),
  });
}

/** Every drawing at full size, in mm: an element to a row. */
export function dxfOf(source: Source, chosen?: readonly string[]): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  dxf.addLType('DASHED', '_ _ _', [0.6, -0.3]);
  for (const [name, colour] of Object.entries(LAYERS))
    dxf.addLayer(name.toUpperCase(), colour, name === 'hidden' ? 'DASHED' : 'Continuous');
  const title = (words: string, [x, y]: Point, size: number): void =>
    void dxf.addText({ x, y, z: 0 }, size, lettered(words), { layerName: 'TITLES' });
  title(`${source.project.name}: ${statusOf(source)}`, [0, 1000], 500);

  let top = 0;
  for (const { element, result } of partsOf(source, chosen)) {
    let [left, bottom] = [0, top];
    for (const drawing of result.drawings) {
      const picture = drawingPicture(drawing, source.language, WIDTH, HEIGHT);
      const [x0, y0, size] = [left, top - (4 * FONT_SIZE) / picture.scale, (0.7 * FONT_SIZE) / picture.scale];
      title(`${element.name}: ${drawing.title[source.language]}`, [x0, y0 + 2 * size], 1.5 * size);
      const toModel = ([x, y]: Point): Point => [x0 + x / picture.scale, y0 - y / picture.scale];
      for (const primitive of flattened(picture)) draw(dxf, primitive, toModel, size);
      left += (1.05 * WIDTH) / picture.scale;
      bottom = Math.min(bottom, y0 - (picture.height + 3 * FONT_SIZE) / picture.scale);
    }
    top = bottom;
  }
  return dxf.stringify();
}
