module.exports = require("../dist/chance-token-replacer/index.cjs").default;
