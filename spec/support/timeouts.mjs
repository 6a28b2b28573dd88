/** For a spec that takes about a second or more on a quiet machine. Under coverage and load, that can pass the default. */
export const slowTimeout = 120000;
