/** The `stop` function of each application that a test has started in this process and not yet stopped. */
export const runningApps = new Set<() => Promise<void>>();
