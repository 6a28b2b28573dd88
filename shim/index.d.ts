import compat = require('event-target-tree/compat');
export = compat;
