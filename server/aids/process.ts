import '../tune';
import { getPriority, setPriority } from 'node:os';
import { InputError, type ProjectContent } from '@bentang/project';
import { CalculationProblem, text } from '@bentang/sheet';
import type { AidFailure, AidProgress } from '../../db/records';
import type { Report } from '../subprocess';
import type { Aid } from './aid';
import { aids, aidSort } from './sorts';

// The entry of a process, bundled as dist/aid.js, that runs one design aid.

const REPORT_MS = 100;
/** Enough for live calculations to go first on a busy machine, without starving the aid. */
const NICENESS = 5;

export interface AidRequest {
  readonly sort: string;
  readonly order: unknown;
  readonly content: ProjectContent;
}

export type AidAnswer = { readonly result: unknown } | { readonly failure: AidFailure };

const parent = process.ppid;
const report = (message: Report<AidAnswer, AidProgress>): void => void process.send?.(message);

function answer({ sort, order, content }: AidRequest): AidAnswer {
  const aid: Aid = aids[aidSort.parse(sort)];
  let reportedAt = -Infinity;
  const onProgress = ({ done, total }: AidProgress): void => {
    if (performance.now() - reportedAt < REPORT_MS) return;
    reportedAt = performance.now();
    // The work never yields, so it would not hear that the server was killed.
    if (process.ppid !== parent) process.exit(1);
    report({ progress: { done, total } });
  };
  try {
    return { result: aid.run(content, aid.order.parse(order), onProgress) };
  } catch (error) {
    if (error instanceof CalculationProblem) return { failure: { cause: 'input', message: error.problem.message } };
    if (!(error instanceof InputError)) throw error;
    return { failure: { cause: 'input', message: text(error.message, error.message) } };
  }
}

setPriority(Math.max(NICENESS, getPriority()));
process.once('message', (request: AidRequest) => report({ answer: answer(request) }));
