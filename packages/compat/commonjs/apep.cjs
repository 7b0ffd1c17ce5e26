module.exports = require("../dist/apep/index.cjs").default;
