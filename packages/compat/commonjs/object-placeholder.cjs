module.exports = require("../dist/object-placeholder/index.cjs").default;
