// One order email in four languages. No tag has a line to itself, since they differ on what that leaves.

interface Dialect {
  value(path: string): string;
  upper(path: string): string;
  joined(path: string): string;
  when(path: string, yes: string, no?: string): string;
  above(path: string, bound: number, yes: string): string;
  each(path: string, body: string): string;
  include(name: string): string;
  layout(name: string, body: string): string;
  readonly content: string;
}

const inEta = (path: string): string => (path.startsWith("item.") ? path : `it.${path}`);

const DIALECTS = {
  infill: {
    value: (path) => `{{ ${path} }}`,
    upper: (path) => `{{ ${path} | upper }}`,
    joined: (path) => `{{ ${path} | join(", ") }}`,
    when: (path, yes, no) => `{{#if ${path}}}${yes}${no ? `{{:else}}${no}` : ""}{{/if}}`,
    above: (path, bound, yes) => `{{#if ${path} > ${bound}}}${yes}{{/if}}`,
    each: (path, body) => `{{#each ${path} as item}}${body}{{/each}}`,
    include: (name) => `{{> ${name} }}`,
    layout: (name, body) => `{{#layout ${name}}}${body}{{/layout}}`,
    content: "{{ @content }}",
  },
  handlebars: {
    value: (path) => `{{${path.replace(/^item\./, "")}}}`,
    upper: (path) => `{{upper ${path.replace(/^item\./, "")}}}`,
    joined: (path) => `{{join ${path.replace(/^item\./, "")} ", "}}`,
    when: (path, yes, no) =>
      `{{#if ${path.replace(/^item\./, "")}}}${yes}${no ? `{{else}}${no}` : ""}{{/if}}`,
    above: (path, bound, yes) =>
      `{{#if (gt ${path.replace(/^item\./, "")} ${bound})}}${yes}{{/if}}`,
    each: (path, body) => `{{#each ${path}}}${body}{{/each}}`,
    include: (name) => `{{> ${name}}}`,
    layout: (name, body) => `{{#> ${name}}}${body}{{/${name}}}`,
    content: "{{> @partial-block}}",
  },
  liquid: {
    value: (path) => `{{ ${path} }}`,
    upper: (path) => `{{ ${path} | upcase }}`,
    joined: (path) => `{{ ${path} | join: ", " }}`,
    when: (path, yes, no) => `{% if ${path} %}${yes}${no ? `{% else %}${no}` : ""}{% endif %}`,
    above: (path, bound, yes) => `{% if ${path} > ${bound} %}${yes}{% endif %}`,
    each: (path, body) => `{% for item in ${path} %}${body}{% endfor %}`,
    include: (name) => `{% include "${name}" %}`,
    layout: (name, body) => `{% layout "${name}" %}${body}`,
    content: "{% block %}{% endblock %}",
  },
  eta: {
    value: (path) => `<%= ${inEta(path)} %>`,
    upper: (path) => `<%= ${inEta(path)}.toUpperCase() %>`,
    joined: (path) => `<%= ${inEta(path)}.join(", ") %>`,
    when: (path, yes, no) =>
      `<% if (${inEta(path)}) { %>${yes}${no ? `<% } else { %>${no}` : ""}<% } %>`,
    above: (path, bound, yes) => `<% if (${inEta(path)} > ${bound}) { %>${yes}<% } %>`,
    each: (path, body) => `<% for (const item of ${inEta(path)}) { %>${body}<% } %>`,
    include: (name) => `<%~ include("@${name}") %>`,
    layout: (name, body) => `<% layout("@${name}") %>${body}`,
    content: "<%~ it.body %>",
  },
} satisfies Record<string, Dialect>;

function inAll<Result>(write: (dialect: Dialect) => Result): Record<keyof typeof DIALECTS, Result> {
  const { infill, handlebars, liquid, eta } = DIALECTS;
  return {
    infill: write(infill),
    handlebars: write(handlebars),
    liquid: write(liquid),
    eta: write(eta),
  };
}

const head = ({ value }: Dialect): string => `<!doctype html>
<html><head><title>Order ${value("order.number")}</title></head>
<body style="margin:0;font-family:sans-serif">
<table width="600" align="center"><tr><td><a href="${value("shop.url")}">${value("shop.name")}</a></td></tr></table>
`;

const row = ({ value, when }: Dialect, name: string, more = ""): string => `<tr>
  <td style="padding:8px"><a href="${value("item.url")}">${name}</a>${more}${when("item.note", `<br><i>${value("item.note")}</i>`)}</td>
  <td align="right">${value("item.count")}</td>
  <td align="right">${when("item.onSale", `<b>${value("item.price")}</b>`, value("item.price"))}</td>
</tr>
`;

const letter = ({ value, when, each }: Dialect, item: string): string =>
  `<p>${when("customer.isVip", "Dear", "Hello")} ${value("customer.name")},</p>
<p>Thank you for your order of ${value("order.date")}. We will write again when it is on its way.</p>
<table width="600">${each("order.items", item)}</table>
<p>Total: ${value("order.total")}${when("order.coupon", ` with the coupon ${value("order.coupon.code")}`)}</p>
`;

const foot = ({ value }: Dialect): string =>
  `<p style="color:#666">${value("customer.street")}, ${value("customer.city")}</p>
<p>Questions? Write to ${value("shop.email")}.</p></body></html>`;

export const EMAIL = inAll(
  (it) => head(it) + letter(it, row(it, it.value("item.name"))) + foot(it),
);

export const PARTS = inAll((it) => ({
  page: `${head(it)}<main>${it.content}</main>${it.include("foot")}`,
  foot: foot(it),
}));

export const COMPOSED = inAll((it) => {
  const more = ` (${it.joined("item.tags")})${it.above("item.count", 2, " in bulk")}`;
  return it.layout("page", letter(it, row(it, it.upper("item.name"), more)));
});

export const TABLE = inAll(
  (it) => `<table>${it.each("order.items", row(it, it.value("item.name")))}</table>`,
);

/** Its texts hold only the characters that all four escape alike. */
export function orderOf(index: number, size: number): object {
  const items = Array.from({ length: size }, (_, n) => ({
    name: n % 4 ? `Green tea no. ${index + n}` : `Cup & saucer <${index + n}>`,
    url: `https://shop.example/items/${index * 100 + n}`,
    note: n % 3 ? null : "Wrapped as a gift",
    tags: ["tea", `blend ${n % 5}`],
    count: 1 + ((index + n) % 4),
    price: `€${4 + n}.50`,
    onSale: (index + n) % 5 === 0,
  }));
  const coupon = index % 2 ? { code: `TEA${index}` } : null;
  return {
    shop: { name: "Tea & Co", url: "https://shop.example", email: "help@shop.example" },
    customer: {
      name: `Customer ${index}`,
      isVip: index % 3 === 0,
      street: `${index} High Street`,
      city: "York",
    },
    order: {
      number: 1000 + index,
      date: "8 March 2031",
      total: `€${100 + index}.00`,
      coupon,
      items,
    },
  };
}
