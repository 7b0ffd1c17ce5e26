import { orderEmail } from "./order-email.js";
import { BLANK, type Sketch } from "./sketch.js";

export interface Example {
  readonly title: string;
  readonly caption: string;
  readonly sketch: Sketch;
}

const notification: Partial<Sketch> = {
  seed: "7",
  template: `Hi {{ customer.nickname ?? customer.name | capitalize }},

Your {{ order.items | list }} shipped today.
Expect {{ order.parcels | count("parcel") }}
by {{ order.due | date("EEEE, d MMMM") }}.

You paid {{ order.total | currency("EUR") }}.
{{ order.gift ? "We wrapped it for you." : "" }}

{{ pick(["Enjoy", "Happy writing", "Write soon"]) }}!`,
  data: `{
  "customer": { "name": "ada" },
  "order": {
    "items": ["ink", "paper", "quills"],
    "parcels": 2, "due": "2031-03-07",
    "total": 1249.5, "gift": true
  }
}`,
};

const config: Partial<Sketch> = {
  format: "json",
  template: `{
  "name": "{{ service | kebab }}-{{ stage }}",
  "port": "{{ port ?? 8080 }}",
  "proxy": "{{ proxy ?? omit() }}",
  "replicas": [{
    "{{#each regions as region}}": "{{ region }}.example.com"
  }],
  "{{#if debug}}": { "logLevel": "trace" }
}`,
  data: `{
  "service": "Order Desk",
  "stage": "test",
  "regions": ["eu", "us"],
  "debug": true
}`,
};

const plurals: Partial<Sketch> = {
  locale: "ru",
  template: `В корзине {{ apples | ru.count("яблоко") }} и {{ pears | ru.count("груша") }}.

Доставим через {{ days }} {{ days | ru.plural("день", "дня", "дней") }},
{{ due | date("d MMMM") }}, и вручим {{ name | ru.name("dative") }}.

К оплате: {{ total | ru.words }} {{ total | ru.plural("рубль", "рубля", "рублей") }}.`,
  data: `{
  "apples": 21,
  "pears": 5,
  "days": 3,
  "due": "2031-03-08",
  "name": "Анна Петрова",
  "total": 342
}`,
};

const fixtures: Partial<Sketch> = {
  format: "json",
  seed: "7",
  template: `{
  "{{#each range(count) as i}}": {
    "id": "{{ i }}",
    "name": "{{ faker.person.fullName() as name }}",
    "handle": "@{{ name | slug }}",
    "age": "{{ chance.age() }}",
    "plan": "{{ pick(plans) }}"
  }
}`,
  data: `{
  "count": 2,
  "plans": ["free", "team", "enterprise"]
}`,
};

const story: Partial<Sketch> = {
  seed: "7",
  template: `Once {{ creature() as hero | a }} lived {{ place() }}.

Each night the {{ hero }} {{ verb() | past }} until dawn, and
{{ int(2, 9) | count(animal()) }} came to watch.

{{ ending() }}`,
  grammar: `{
  "creature": ["{{ mood() }} {{ animal() }}"],
  "mood": ["anxious", "honest", "sleepy", "unhurried"],
  "animal": ["owl", "fox", "mouse", "goose", "wolf"],
  "place": ["under a bridge", "in a lighthouse"],
  "verb": ["sing", "weave", "dig", "hum"],
  "ending": ["Nobody minded.", "So the {{ hero }} sold tickets."]
}`,
};

const prompt: Partial<Sketch> = {
  open: "{",
  close: "}",
  invalid: "keep",
  logic: "off",
  template: `You sort support tickets for {product}.
The labels are {labels | list}.

Answer with JSON only, in this shape:
{"label": "{labels[0]}", "urgent": false}

Ticket: {ticket | json}`,
  data: `{
  "product": "Order Desk",
  "labels": ["billing", "delivery", "other"],
  "ticket": "I was charged twice for {product}!"
}`,
};

const example = (title: string, sketch: Partial<Sketch>, caption: string): Example => ({
  title,
  caption,
  sketch: { ...BLANK, ...sketch },
});

/** The first example is what a visitor sees on arriving. */
export const GALLERY = [
  example("Order email", orderEmail, 'Take "name" out of "required" in the schema, and see.'),
  example("Notification", notification, "Paths, filters and fallbacks. Misspell a name and see."),
  example("Config object", config, "A whole token keeps its type, and keys can loop or choose."),
  example("Russian plurals", plurals, "Nouns and names take the form that the sentence needs."),
  example("Fixtures", fixtures, "Faker and Chance. One seed gives the same records every time."),
  example("Story", story, "Rules call rules, and a pick can be remembered. Try another draw."),
  example(
    "Prompt with JSON",
    prompt,
    "Braces that are no token stay, and values are never filled.",
  ),
] as const;
