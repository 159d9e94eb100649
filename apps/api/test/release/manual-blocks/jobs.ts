export const COMMANDS = {
  "events sh 1": /Waiting jobs: \d/,
  "events sh 2": /Queued 0 jobs for another attempt/,
};
