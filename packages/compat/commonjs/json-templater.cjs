module.exports = require("../dist/json-templater/index.cjs").default;
