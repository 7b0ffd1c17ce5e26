module.exports = require("../dist/json-templater/string.cjs").default;
