import { install } from 'event-target-tree/polyfill/web';
import { wrap } from './tools.js';

export const results = [install(), install({ except: ['Event'] as const }), wrap(install)] as const;
