import {
  type CompileOptions,
  createEngine,
  type Engine,
  InfillError,
  type Template,
  type Templates,
  type Tree,
} from "@infill/core";
import { readObject } from "@infill/objects";
import { isLimit, withBudget } from "../budget.js";
import { reportError } from "../problems/engine-errors.js";
import type { Language } from "../problems/english.js";
import type { Problem } from "../problems/problem.js";
import { Report, type Site } from "../problems/report.js";
import type { Lazy } from "../types/shape.js";
import { Context, type Setup } from "./context.js";
import { escapesOf } from "./escape.js";
import { ObjectWalker } from "./object.js";
import { walkTree } from "./template.js";

/** All that a check needs but the template. */
export interface Job extends Setup {
  readonly data: Lazy;
  readonly language: Language;
}

/** A template's site, and where its includes are looked for first. */
export type Subject = Site & { readonly templates?: Templates | undefined };

/** Hands `work` a fresh context, and gives the problems that it leaves there. */
export function analyse(job: Job, site: Site, work: (context: Context) => void): Problem[] {
  const report = new Report(job.language);
  try {
    // The check has a budget of its own, so the limits that suit a render must not end it.
    unlimited(job.engine).run(undefined, undefined, (scope) =>
      withBudget(() => work(new Context(job, job.data(), scope, report, site))),
    );
  } catch (error) {
    if (!isLimit(error)) throw error;
    report.stop(error, site.name);
  }
  return report.list();
}

function unlimited({ settings: { decimal } }: Engine): Engine {
  return createEngine({ decimal, limits: { steps: Infinity } });
}

export function parse(
  { engine }: Setup,
  { source, name, dialect, templates }: Subject,
): ReturnType<Engine["parse"]> {
  return engine.parse(source, { name, syntax: dialect.syntax, templates });
}

export function walk(context: Context, tree: Tree): void {
  context.includes = tree.includes;
  walkTree(context, tree);
}

export function checkText(job: Job, subject: Subject): Problem[] {
  const { source, name, dialect, templates } = subject;
  return analyse(job, subject, (context) => {
    const { tree } = parse(job, subject);
    const { engine } = job;
    const options = { name, syntax: dialect.syntax, templates };
    const template = compiled(engine, source, options);
    for (const error of template ? [] : engine.check(source, options)) {
      reportError(error, tree, subject, context.problems);
    }
    context.escapes = template && escapesOf(template);
    walk(context, tree);
  });
}

/** What compiles has no problem that the engine could list. */
function compiled(engine: Engine, source: string, options: CompileOptions): Template | undefined {
  try {
    return engine.compile(source, options);
  } catch (error) {
    if (error instanceof InfillError) return undefined;
    throw error;
  }
}

export function checkStructure(
  job: Job,
  subject: Subject,
  template: unknown,
  keys?: boolean,
): Problem[] {
  const { name, dialect, templates } = subject;
  return analyse(job, subject, (context) => {
    const options = { engine: job.engine, name, syntax: dialect.syntax, templates, keys };
    new ObjectWalker(context).walk(readObject(template, options));
  });
}
