import { text } from '@bentang/sheet';
import { link } from './fields';
import { plateGirder } from './plate-girder';
import { prestressedGirder } from './prestressed-girder';
import type { Superstructure } from './superstructure';

/** A link to any kind of girder, for what stands under it. */
export const anyGirder = link<Superstructure>(
  [prestressedGirder, plateGirder],
  text('Girder', 'Gelagar'),
  text('It brings its reactions and movements.', 'Membawa reaksi dan pergerakannya.'),
);
