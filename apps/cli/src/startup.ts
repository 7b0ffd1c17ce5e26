// What every command loads. Code that is loaded on demand imports it from here and not module by
// module: a bundler would otherwise cut it into some twenty files, and each slows every start.
export * from "./args/call.js";
export * from "./args/flags.js";
export * from "./commands/compile.js";
export * from "./data/conditions.js";
export * from "./data/json.js";
export * from "./data/load.js";
export * from "./data/merge.js";
export * from "./data/numbers.js";
export * from "./engine/settings.js";
export * from "./engine/usage.js";
export * from "./files/encode.js";
export * from "./files/encoding.js";
export * from "./files/errors.js";
export * from "./files/find.js";
export * from "./files/reader.js";
export * from "./host.js";
export * from "./output/stream.js";
export * from "./parse/json.js";
export * from "./parse/node.js";
export * from "./problem.js";
export * from "./session.js";
export * from "./templates/document.js";
export * from "./templates/load.js";
export * from "./templates/text.js";
