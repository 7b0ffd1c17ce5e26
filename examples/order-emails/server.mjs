import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InfillError } from "@infill/core";
import express from "express";
import { build } from "vite";
import { z } from "zod";
import { checkersFor, engines } from "./engines.mjs";
import { Order, orders } from "./orders.mjs";

const here = (path) => join(import.meta.dirname, path);
const read = (path) => readFileSync(here(path), "utf8");
const Email = z.object({ subject: z.string(), body: z.string() });

/** The saved emails by locale. A real product keeps them in its database. */
const saved = new Map([
  ["en", { subject: "Your order {{ number }}", body: read("templates/en.html") }],
  ["ru", { subject: "Ваш заказ № {{ number }}", body: read("templates/ru.html") }],
]);

function errorsIn(email, locale) {
  const checkers = checkersFor(Order, locale);
  return ["subject", "body"]
    .flatMap((part) => checkers[part].check(email[part]).map((problem) => ({ part, ...problem })))
    .filter((problem) => problem.severity === "error");
}

function render({ subject, body }, order, locale) {
  return {
    subject: engines.subject.render(subject, order, { locale }),
    body: engines.body.render(body, order, { locale }),
  };
}

await build({ root: here("page"), logLevel: "error" });
const app = express().use(express.json(), express.static(here("page/dist")));
app.param("locale", (_request, response, next, locale) =>
  saved.has(locale) ? next() : response.sendStatus(404),
);
app.get("/api/shop", (_request, response) => {
  response.json({ schema: z.toJSONSchema(Order), orders });
});
app.get("/api/emails/:locale", ({ params }, response) => {
  response.json(saved.get(params.locale));
});
app.put("/api/emails/:locale", ({ params: { locale }, body }, response) => {
  const { data: email } = Email.safeParse(body);
  if (!email) return response.status(400).json([{ message: "Send a subject and a body." }]);
  const errors = errorsIn(email, locale);
  if (!errors.length) saved.set(locale, email);
  return response.status(errors.length ? 422 : 200).json(errors);
});
// What would be sent. A check cannot foresee everything, such as dividing by a total of zero.
app.get("/api/emails/:locale/outbox", ({ params: { locale } }, response) => {
  try {
    response.json(orders.map((order) => render(saved.get(locale), order, locale)));
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    response.status(500).json([{ message: error.message }]);
  }
});

const server = app.listen(process.env.PORT ?? 3000, "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
