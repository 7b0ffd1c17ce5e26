module.exports = require("../dist/token-parser/index.cjs").default;
