import { getPriority, setPriority } from 'node:os';
import { InputError, type ProjectContent } from '@bentang/project';
import { CalculationProblem, text } from '@bentang/sheet';
import type { AidFailure, AidProgress } from '../../db/records';
import { answerRequests } from '../contained/answer';
import type { Aid } from './aid';
import { aids, aidSort } from './sorts';

// The entry of a process, bundled as dist/aid.js, that runs one design aid.

const REPORT_MS = 100;
/** Enough for live calculations to go first on a busy machine, without starving the aid. */
const NICENESS = 13;

export interface AidRequest {
  readonly sort: string;
  readonly order: unknown;
  readonly content: ProjectContent;
}

export type AidAnswer = { readonly result: unknown } | { readonly failure: AidFailure };

function answer({ sort, order, content }: AidRequest, report: (progress: AidProgress) => void): AidAnswer {
  const aid: Aid = aids[aidSort.parse(sort)];
  let reportedAt = -Infinity;
  const onProgress = ({ done, total }: AidProgress): void => {
    if (performance.now() - reportedAt < REPORT_MS) return;
    reportedAt = performance.now();
    report({ done, total });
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
answerRequests(answer);
