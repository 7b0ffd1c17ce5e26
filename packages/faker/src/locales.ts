import { allFakers, type Faker } from "@faker-js/faker";

/** The closest of Faker's locales in the same language: `de-LU` gives `de`, and `zh` gives `zh_CN`. */
export function findLocale(tag: string): Faker | undefined {
  const names = new Map<string, Faker>();
  for (const [name, instance] of Object.entries(allFakers)) {
    if (name !== "base") names.set(name.toLowerCase().replaceAll("_", "-"), instance);
  }
  const wanted = tag.toLowerCase().replaceAll("_", "-");
  if (names.has(wanted)) return names.get(wanted);
  let likely: Intl.Locale;
  try {
    likely = new Intl.Locale(wanted);
  } catch {
    return undefined;
  }
  const { language } = likely;
  const sibling = [...names.keys()].find((name) => name.startsWith(`${language}-`));
  const regional = (region: string | undefined): Faker | undefined =>
    names.get(`${language}-${region?.toLowerCase()}`);
  return (
    regional(likely.region) ??
    names.get(language) ??
    regional(likely.maximize().region) ??
    names.get(sibling ?? "")
  );
}
