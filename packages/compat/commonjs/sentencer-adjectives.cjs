module.exports = require("../dist/sentencer/words/adjectives.cjs").default;
