import { escaped } from '../xml';
import { FONT_SIZE, pathOf } from './layout';
import { COLOURS, flattened, type Picture, type Primitive } from './picture';

const attribute = (name: string, value: string | number | undefined): string =>
  value === undefined ? '' : ` ${name}="${value}"`;

function elementOf(primitive: Primitive, index: number): string {
  if (primitive.type === 'dot')
    return `<circle cx="${primitive.at[0]}" cy="${primitive.at[1]}" r="2.5" fill="${primitive.fill}"/>`;
  if (primitive.type === 'text') {
    const {
      at: [x, y],
      text,
      anchor,
      isUpright,
      fill = COLOURS.muted,
    } = primitive;
    const place = `translate(${x.toFixed(2)} ${y.toFixed(2)})${isUpright ? ' rotate(-90)' : ''}`;
    return `<text transform="${place}" fill="${fill}"${attribute('text-anchor', anchor)}>${escaped(text)}</text>`;
  }
  const { points, fill, stroke, strokeWidth, strokeDasharray, within } = primitive;
  const clip = within ? `<clipPath id="c${index}"><path d="${pathOf(within)}Z"/></clipPath>` : '';
  const style =
    attribute('stroke', stroke) +
    attribute('stroke-width', strokeWidth) +
    attribute('stroke-dasharray', strokeDasharray);
  return `${clip}<path d="${pathOf(points)}${fill ? 'Z' : ''}" fill="${fill ?? 'none'}"${style}${attribute('clip-path', within && `url(#c${index})`)}/>`;
}

/** Lettering may stand this far outside a picture. */
export const BLEED = 6;

export function svgOf(picture: Picture): string {
  const [width, height] = [picture.width + 2 * BLEED, Math.ceil(picture.height) + 2 * BLEED];
  const frame = `width="${width}" height="${height}" viewBox="${-BLEED} ${-BLEED} ${width} ${height}"`;
  // This face is a little wider than the screen's, for which the layout leaves room.
  const style = `font-family="DejaVu Sans" font-stretch="semi-condensed" font-size="${0.96 * FONT_SIZE}" stroke-width="0.7"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame} ${style}>${flattened(picture).map(elementOf).join('')}</svg>`;
}
