module.exports = require("../dist/sentencer/words/nouns.cjs").default;
