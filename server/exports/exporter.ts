import { exportAs } from '@bentang/documents';
import type { ExportOrder } from '../../db/records';
import { unpack } from '../runs/packing';
import type { PackedSource } from './source';

// The entry of a process, bundled as dist/exporter.js, that writes one document. Typst is native code, which only a process can contain.
process.once('message', ({ order, source }: { order: ExportOrder; source: PackedSource }) => {
  void Promise.all(source.results.map(unpack))
    .then((results) => exportAs(order.format, { ...source, results }, order))
    .then((answer) => process.send?.({ answer }));
});
