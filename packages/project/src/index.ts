export { evaluateProject, Evaluator } from './evaluator';
export { InputError, parseProject, parseWith } from './file';
export { valuesOf } from './inputs';
export { decodeText, parseJson } from './json';
export { ELEMENT_ID, FORMAT, inputsHash, MAX_NAME_LENGTH } from './project';
export type { ProjectContent, ProjectElement, ProjectFile } from './project';
export { ENGINE_VERSION, summaryOf, tallyOf } from './result';
export type { ElementResult, ElementStatus, ElementSummary, Tally } from './result';
export { withInput } from './set-input';
