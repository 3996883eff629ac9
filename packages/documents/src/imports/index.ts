// Tables and models in. The browser imports this, so it must not reach the calculations.

export { IMPORT_LIMITS } from './limits';
export { previewImport, readContents, type Contents, type Preview } from './preview';
export { ImportProblem, type Answers, type Question } from './reading';
export { checkSize, openSource, type Source } from './source';
export { FORMATS, targetsOf, type Edit, type Format, type Target, type Values } from './targets';
