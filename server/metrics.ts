import { Counter, Gauge, Histogram, Registry } from 'prom-client';

export const registry = new Registry();

const about = (name: string, help: string): { name: string; help: string; registers: Registry[] } => ({
  name: `bentang_${name}`,
  help,
  registers: [registry],
});
const buckets = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** Of this process. No label names a user or a project. */
export const metrics = {
  requests: new Histogram({ ...about('request_seconds', 'HTTP requests'), labelNames: ['status'], buckets }),
  sockets: new Gauge(about('sockets', 'Open sockets of projects')),
  rooms: new Gauge(about('rooms', 'Projects held in memory for their sockets')),
  edits: new Counter(about('edits_total', 'Edits committed')),
  commits: new Histogram({ ...about('commit_seconds', 'Storing edits, with the wait for a commit'), buckets }),
  failedWrites: new Counter(about('failed_writes_total', 'Tries to store edits that failed')),
  refusals: new Counter({ ...about('refusals_total', 'Edits and messages refused'), labelNames: ['reason'] }),
  calculations: new Histogram({ ...about('calculation_seconds', 'Live calculations, with their storing'), buckets }),
  stopped: new Counter({ ...about('stopped_total', 'Calculations stopped at a limit'), labelNames: ['limit'] }),
  overdue: new Gauge(about('overdue_projects', 'Projects whose results were behind their inputs at the last look')),
} as const;
