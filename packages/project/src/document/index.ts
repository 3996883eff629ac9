// The shared document. The browser imports this, so it must not reach the calculations.
//
//   meta      Map   format
//   notes     Text
//   elements  Map   id -> Map { kind, name, order, notes: Text, cells: Map, assumed: Map }

export { changedInputs, fieldAt, valuesOf, type InputChange } from '../inputs';
export { dependantsOf, linksOf } from '../links';
export { ELEMENT_ID, FORMAT, inputsHash, MAX_ELEMENTS, MAX_NAME_LENGTH, nameOf } from '../project';
export type { ProjectContent, ProjectElement } from '../project';
export { keyOf, keyOfPath, rowKeys, rowOf, withoutRow, type Cells, type CellValue } from './cells';
export { watchChanges, type Change } from './changes';
export {
  addElement,
  addRows,
  fillCells,
  moveRow,
  removeElement,
  removeRows,
  renameElement,
  replaceRows,
  setCell,
  writeDocument,
} from './edit';
export { cellOf, cellsOf, elementKind, elementName, elementsOf, notesOf, readDocument } from './read';
export { restoreDocument } from './restore';
