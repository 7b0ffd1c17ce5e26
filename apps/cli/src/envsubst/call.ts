/** When several are asked for, the first of these wins. */
const FLAGS = [
  { action: "version", letter: "V" },
  { action: "help", letter: "h" },
  { action: "variables", letter: "v" },
] as const;

type Action = (typeof FLAGS)[number]["action"];

export interface Call {
  readonly action: Action | "substitute";
  readonly format: string | undefined;
}

export const HELP = `Usage: infill envsubst [-v] [SHELL-FORMAT]

Copies standard input to standard output, and puts the value of the environment
variable in place of each $NAME and \${NAME}, exactly as GNU envsubst does.
An unset variable gives nothing. With a SHELL-FORMAT, only the variables that
it refers to are replaced.

  -v, --variables   list the variables of SHELL-FORMAT, and read no input
  -h, --help        show this help
  -V, --version     show the version

Examples:
  infill envsubst < app.conf.in > app.conf
  infill envsubst '$HOST $PORT' < nginx.conf.in    leaves $uri alone

For \${NAME:-default} and errors on unset variables: infill --syntax shell --env
`;

/** Reads arguments as GNU's getopt does: in any order, letters joined, long names cut short. */
export function readCall(args: readonly string[]): Call {
  const asked = new Set<Action>();
  const words: string[] = [];
  let takesFlags = true;
  for (const arg of args) {
    if (!takesFlags || !/^-./s.test(arg)) {
      words.push(arg);
      if (process.env.POSIXLY_CORRECT !== undefined) takesFlags = false;
    } else if (arg === "--") {
      takesFlags = false;
    } else {
      const flags = arg.startsWith("--") ? [arg] : [...arg.slice(1)].map((letter) => `-${letter}`);
      for (const flag of flags) asked.add(actionOf(flag));
    }
  }
  const action = FLAGS.find((flag) => asked.has(flag.action))?.action ?? "substitute";
  if (action === "version" || action === "help") return { action, format: undefined };
  if (words.length > 1) throw wrongCall("too many arguments: quote the SHELL-FORMAT as one");
  if (action === "variables" && !words.length)
    throw wrongCall("missing arguments: -v needs a SHELL-FORMAT");
  return { action, format: words[0] };
}

function actionOf(flag: string): Action {
  const [match, rival] = FLAGS.filter(({ action, letter }) =>
    flag.startsWith("--") ? `--${action}`.startsWith(flag) : flag === `-${letter}`,
  );
  if (match && !rival) return match.action;
  throw wrongCall(`${rival ? "ambiguous" : "unrecognized"} option '${flag}'`);
}

function wrongCall(reason: string): Error {
  return new Error(`${reason}\nTry 'infill envsubst --help' for more information.`);
}
