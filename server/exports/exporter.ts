import { exportAs } from '@bentang/documents';
import type { ElementResult } from '@bentang/project';
import type { ExportOrder } from '../../db/records';
import type { PackedSource } from './source';

// The entry of a process, bundled as dist/exporter.js, that writes one document. Typst is native code, which only a process can contain.
process.once('message', ({ order, source }: { order: ExportOrder; source: PackedSource }) => {
  const results = source.results.map((json) => JSON.parse(json) as ElementResult);
  void exportAs(order.format, { ...source, results }, order).then((answer) => process.send?.({ answer }));
});
