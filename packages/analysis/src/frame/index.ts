export { memberEnvelope, reactionEnvelope } from './envelopes';
export type { Bounds, Governing, MemberEnvelope, ReactionEnvelope } from './envelopes';
export { FrameError, type FrameFault } from './faults';
export { Frame, type MemberGeometry, type PanelPoint } from './frame';
export { effectIn, type Effect, type Influence, type LoadPath } from './influence';
export * from './model';
export type { FrameShape } from './shape';
export { FrameSolution, type MemberStation } from './solution';
