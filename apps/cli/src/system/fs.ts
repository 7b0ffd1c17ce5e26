// What every start needs of `node:fs`. An `import` of it would load all of Node's streams as well.
export const {
  createReadStream,
  existsSync,
  fstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeSync,
} = process.getBuiltinModule("node:fs");
