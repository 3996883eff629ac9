export { drawingPicture } from './drawing';
export { FONT_SIZE, pathOf, type Point } from './layout';
export type { Lettering, Mark, Picture, Primitive } from './picture';
export { COLOURS } from './picture';
export { plotPicture, readingOf, strokeOf } from './plot';
