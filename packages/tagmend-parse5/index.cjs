module.exports = require('tagmend/parse5');
