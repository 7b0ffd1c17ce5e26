/** The distinct texts that a template gives under 200 seeds, in order. */
export function textsOf(engine, source, data = {}) {
  const texts = Array.from({ length: 200 }, (_, seed) => engine.render(source, data, { seed }));
  return [...new Set(texts)].sort();
}
