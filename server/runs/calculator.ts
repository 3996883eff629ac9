import { availableParallelism } from 'node:os';
import type { Limits } from '../contained/process';
import { Lane } from './lane';

/** Lanes that open only while long calculations hold the others. */
const SPARE_LANES = 2;
const SPARE_KEPT_MS = 60_000;

interface Slot {
  readonly lane: Lane;
  work?: { readonly projectId: string; isLong: boolean };
  resting?: NodeJS.Timeout;
}

/**
 * Lends out the calculating processes. A project holds one at a time, if it can the one that remembers it,
 * and a long calculation does not count against the others' share.
 */
export class Calculator {
  private readonly usual = Math.min(4, availableParallelism());
  readonly lanes = this.usual + SPARE_LANES;
  private readonly closing = new AbortController();
  private readonly slots: readonly Slot[];
  private readonly waiting = new Set<{ readonly projectId: string; readonly take: (slot: Slot) => void }>();

  constructor(limits: Limits) {
    this.slots = Array.from({ length: this.lanes }, () => {
      const onLong = (): void => {
        if (slot.work) slot.work.isLong = true;
        this.share();
      };
      const slot: Slot = { lane: new Lane(limits, this.closing.signal, onLong) };
      return slot;
    });
  }

  get isClosed(): boolean {
    return this.closing.signal.aborted;
  }

  async lend<Result>(projectId: string, work: (lane: Lane) => Promise<Result>): Promise<Result> {
    const slot = await new Promise<Slot>((take) => {
      this.waiting.add({ projectId, take });
      this.share();
    });
    clearTimeout(slot.resting);
    try {
      return await work(slot.lane);
    } finally {
      slot.work = undefined;
      if (this.slots.indexOf(slot) >= this.usual)
        slot.resting = setTimeout(() => void slot.lane.rest(), SPARE_KEPT_MS).unref();
      this.share();
    }
  }

  /** What is being calculated is given up. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all(this.slots.map(({ lane }) => lane.rest()));
  }

  private share(): void {
    for (const waiter of this.waiting) {
      const { projectId, take } = waiter;
      if (this.slots.some(({ work }) => work?.projectId === projectId)) continue;
      const open = this.usual + this.slots.filter(({ work }) => work?.isLong).length;
      const free = this.slots.slice(0, open).filter(({ work }) => !work);
      const slot = free.find(({ lane }) => lane.seqOf(projectId) !== undefined) ?? free[0];
      if (!slot) return;
      slot.work = { projectId, isLong: false };
      this.waiting.delete(waiter);
      take(slot);
    }
  }
}
