import { exportAs } from '@bentang/documents';
import type { ExportOrder } from '../../db/records';
import { answerRequests } from '../contained/answer';
import { unpack } from '../runs/packing';
import type { PackedSource } from './source';

// The entry of a process, bundled as dist/exporter.js, that writes one document. Typst is native code, which only a process can contain.
answerRequests(async ({ order, source }: { order: ExportOrder; source: PackedSource }) =>
  exportAs(order.format, { ...source, results: await Promise.all(source.results.map(unpack)) }, order),
);
