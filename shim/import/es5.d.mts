export * from 'event-target-tree/compat/es5';
export { default } from 'event-target-tree/compat/es5';
