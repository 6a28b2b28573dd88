export const isForBundlers: boolean = true;
