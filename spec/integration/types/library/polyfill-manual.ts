import { install } from 'event-target-tree/polyfill/manual';
import { wrap } from './tools.js';

export const results = [install(), wrap(install)] as const;
