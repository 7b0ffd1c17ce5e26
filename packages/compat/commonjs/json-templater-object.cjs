module.exports = require("../dist/json-templater/object.cjs").default;
