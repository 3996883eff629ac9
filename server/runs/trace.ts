import { ENGINE_VERSION, type ElementResult } from '@bentang/project';
import type { Database } from '../../db/client';
import { Refusal } from '../refusal';
import { loadProject } from '../sync/store';
import { findVersion } from '../versions/versions';
import type { Calculator } from './calculator';

export interface TraceRequest {
  readonly projectId: string;
  readonly version?: number;
  readonly elementId: string;
  readonly checkId: string;
  readonly index: number;
}

/** Only the governing case's working is stored. Any other is calculated when someone asks. */
export async function traceCase(db: Database, calculator: Calculator, request: TraceRequest): Promise<ElementResult> {
  const { projectId, elementId, checkId, index } = request;
  const version = request.version === undefined ? undefined : await findVersion(db, projectId, request.version);
  if (version && version.engine !== ENGINE_VERSION) throw new Refusal('other-engine');
  const content = version?.project ?? (await loadProject(db, projectId)).content;
  const traced = await calculator.lend(projectId, async (lane) => {
    await lane.evaluate(projectId, () => content);
    return lane.trace(elementId, { check: checkId, index });
  });
  if (!traced) throw new Refusal('no-check');
  return traced;
}
