export const aids = {
  waiting: 'Waiting for its turn…',
  running: 'Calculating…',
  progress: 'Calculating: {done, number} of up to {total, number}',
  stop: 'Stop',
  cancelled: 'Stopped. Nothing was changed.',
  failures: {
    input: 'These inputs cannot be studied.',
    time: 'It was stopped at the time limit. Ask for less: fewer variables or narrower ranges.',
    memory: 'It was stopped at the memory limit. Ask for less, or use a smaller model.',
    lost: 'The server was interrupted twice while it worked on this. Start it again.',
    fault: 'Something went wrong on the server. Nothing was changed.',
  },
};
