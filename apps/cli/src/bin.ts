#!/usr/bin/env node
const args = process.argv.slice(2);

// envsubst has GNU's arguments and messages, and shares no code with the other commands.
if (args[0] === "envsubst") {
  const { envsubst } = await import("./envsubst/index.js");
  process.exitCode = await envsubst(args.slice(1));
} else {
  const { main } = await import("./main.js");
  process.exitCode = await main(args);
}

export {};
