export type { Area, Resultant, StrainPlane } from './area';
export { ColumnSection, type ColumnModel, type UltimateMoment } from './column-section';
export { elastic, elasticPlastic, multilinear, parabolaRectangle, stressBlock, type Material } from './materials';
export { ReinforcedSection } from './reinforced-section';
export type {
  Bar,
  ConcreteArea,
  Reduction,
  ReinforcedSectionModel,
  SectionState,
  SteelArea,
} from './reinforced-section';
export { rootBetween } from './root';
export { rectangleTorsion, solidTorsion, thinWalledTorsion, type Wall } from './torsion';
