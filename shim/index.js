module.exports = require('event-target-tree/compat');
