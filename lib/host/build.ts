/** Whether this is the build that bundlers read, where every byte is shipped. That build swaps in build.esm.ts. */
export const isForBundlers: boolean = false;
