module.exports = require('./es5.js');
