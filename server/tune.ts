import { setFlagsFromString } from 'node:v8';

// Traced steps outlive a collection, so V8 learns to put every step straight into its old space. A building's million
// untraced ones then die there, which costs a third of its time. The flag holds for the worker threads too.
setFlagsFromString('--no-allocation-site-pretenuring');
