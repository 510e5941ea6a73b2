/** Milliseconds since the process started. Test runners mock every other clock. */
export const realNow = (): number => process.uptime() * 1000;
