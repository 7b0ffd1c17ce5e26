import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const env = {
  ...process.env,
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/** Runs a tool without touching standard input or output. What it says is shown if it fails. */
export function runQuietly(command, args, cwd = root) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    shell: process.platform === "win32",
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  process.stderr.write(error ? `${error.message}\n` : stdout + stderr);
  process.exit(status ?? 1);
}

/** Installs dependencies, unless that was done for this very lockfile. */
export function install() {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  const installed = join(root, "node_modules", ".installed-lockfile");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lockfile) return;
  if (process.stderr.isTTY) console.error("Installing dependencies…");
  runQuietly("npm", ["run", "setup"]);
  writeFileSync(installed, lockfile);
}

/** Builds the packages that are out of date. */
export function build() {
  install();
  runQuietly("turbo", ["run", "build", "--concurrency=100%", "--output-logs=errors-only"]);
}
