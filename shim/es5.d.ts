import compat = require('event-target-tree/compat/es5');
export = compat;
