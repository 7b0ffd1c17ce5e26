module.exports = require("../dist/sentencer/index.cjs").default;
