export * from 'event-target-tree/compat';
export { default } from 'event-target-tree/compat';
