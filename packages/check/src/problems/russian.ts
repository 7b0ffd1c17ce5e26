import type { Language } from "./english.js";

/** The engine words its reasons in English. These are the ones that authors meet. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^#(\S+) is never closed.*/, "Блок #$1 не закрыт: добавьте /$1"],
  [/^There is no #(\S*) to close.*/, "Здесь нечего закрывать: блок #$1 не открыт"],
  [/^Expected \/(\S+)$/, "Здесь ожидается /$1"],
  [/^Unknown block "(.*?)".*/, "Блока «$1» не существует"],
  [/^:(.*?) is outside any block.*/, ":$1 стоит вне блока"],
  [/^#(\S+) has no :([^,]*).*/, "В блоке #$1 не бывает :$2"],
  [/^:(.*?) cannot follow :(.*)/, ":$1 не может стоять после :$2"],
  [
    /^Only white space and comments may stand between #(\S+).*/,
    "Между #$1 и первой ветвью не может быть текста",
  ],
  [/.*use straight quotes$/, "Используйте прямые кавычки"],
  [/.*invisible character.*/, "Здесь невидимый символ: наберите это место заново"],
  [/.*markup inside the token$/, "Редактор вставил сюда разметку: наберите это место заново"],
  [/.*arguments go in parentheses$/, "Аргументы пишутся в круглых скобках"],
  [/^A quote is never closed.*/, "Кавычка не закрыта"],
  [/^The comment is never closed.*/, "Комментарий не закрыт"],
  [/^Put the second choice.*/, "Возьмите второй выбор в скобки"],
  [/^Compare two values at a time.*/, "Сравнивайте по два значения или поставьте скобки"],
  [/^A token may not start with (".").*/, "Подстановка не может начинаться с $1"],
  [/^Expected (".*?") but found the end.*/, "Не хватает $1"],
  [/^Expected (".*?") but found (".*?").*/, "Ожидается $1, а стоит $2"],
  [/^Expected a name but found.*/, "Здесь ожидается имя"],
  [/^Expected a template's name.*/, "Здесь ожидается имя шаблона"],
  [/^Stopped after (\d+) problems/, "Проверка остановлена: замечаний больше $1"],
  [/^The template is too (?:long|big).*/, "Шаблон слишком длинный"],
  [/.*[Nn]ested over.*/, "Слишком глубокая вложенность"],
];

const OTHERWISE: Readonly<Record<string, string>> = {
  syntax: "Здесь так написать нельзя",
  limit: "Шаблон слишком сложен для проверки",
};

export const russian: Language = {
  messages: {
    syntax: "{reason}.",
    "syntax.branch": "Блоку #{block} нужна ветвь :{branch} для всех остальных случаев.",
    limit: "{reason}.",
    "unknown-filter": "Фильтра «{name}» не существует.",
    "unknown-transformer": "Функции «{name}» не существует.",
    "unknown-template": "Шаблона «{name}» не существует.",
    "unknown-name": "Поля «{name}» не существует.",
    "unknown-name.item": "У элементов «{list}» нет поля «{name}».",
    "maybe-missing.optional":
      "«{name}» есть не всегда. Добавьте условие или запасное значение через ??.",
    "maybe-missing.null":
      "«{name}» может быть не заполнено. Добавьте условие или запасное значение через ??.",
    "maybe-missing.empty":
      "В «{name}» может не хватить элементов. Добавьте условие или запасное значение через ??.",
    "maybe-missing.key":
      "В «{name}» может не быть такого ключа. Добавьте запасное значение через ??.",
    "maybe-missing.variant":
      "«{name}» есть лишь в некоторых случаях. Добавьте условие или запасное значение через ??.",
    "maybe-missing.unset":
      "«{name}» задаётся не всегда. Задайте его заранее или добавьте запасное значение через ??.",
    "maybe-missing.result": "«{name}» может ничего не дать. Добавьте запасное значение через ??.",
    "wrong-type": "Для «{user}» ожидается {expected}, а «{name}» — это {found}.",
    "wrong-type.sometimes":
      "Для «{user}» ожидается {expected}, а в «{name}» может оказаться {found}.",
    "wrong-type.items":
      "Для «{user}» каждый элемент — это {expected}, а в «{name}» встречается {found}.",
    "wrong-type.order": "Нельзя сравнить: «{name}» — это {found}, а с другой стороны {expected}.",
    "bad-argument": "Для «{user}» не подходит {value}. {reason}.",
    "bad-argument.choice": "Для «{user}» не подходит {value}. Можно: {choices}.",
    "bad-argument.kind": "Для «{user}» не подходит {value}: ожидается {expected}.",
    "bad-argument.option": "У «{user}» нет настройки «{name}».",
    "bad-argument.absent": "Для «{user}» нужно указать «{name}».",
    "bad-argument.none": "Для «{user}» ничего не указывают в скобках.",
    "bad-argument.surplus": "Для «{user}» указано лишнее: нужно только {names}.",
    "never-true": "«{name}» никогда не равно {value}.",
    "always-true": "«{name}» никогда не равно {value}, поэтому условие верно всегда.",
    "always-true.or":
      "{value} само по себе всегда означает «да». Для нескольких значений пишите in [a, b].",
    "doubtful.or": "«{user}» даёт только true или false. Запасное значение пишется через ??.",
    "doubtful.and": "«{user}» даёт только true или false. Выбор текста пишется так: a ? b : c.",
    "doubtful.text": "«{name}» — произвольный текст, а для «{user}» ожидается {expected}.",
    "doubtful.place":
      "«{name}» — произвольный текст, а здесь допустимо только простое слово. Знак < пишется как &lt;.",
    "wrong-type.place": "«{name}» может оказаться текстом, недопустимым в этом месте страницы.",
    "doubtful.markup":
      "«{user}» превращает «{name}» в обычный текст, и разметка будет видна читателю.",
    "prints-json": "«{name}» — это {found}: читатель увидит код.",
    "foreign-syntax": "{text} — из другого языка шаблонов и останется в тексте как есть.",
    "foreign-syntax.braces": "Внешние скобки в {text} останутся в тексте.",
    "foreign-syntax.encoded": "{text} закодировано, вероятно редактором, и не будет заполнено.",
    "foreign-syntax.string": "{text} стоит в кавычках и не будет заполнено.",
  },
  kinds: {
    any: "что угодно",
    text: "текст",
    number: "число",
    integer: "целое число",
    boolean: "да/нет",
    date: "дата",
    list: "список",
    object: "группа полей",
    null: "пустое значение",
    optional: "необязательно",
  },
  or: " или ",
  suggestion: "Возможно, нужно {suggestion}?",
  reason(english, id) {
    const known = REASONS.find(([pattern]) => pattern.test(english));
    return known ? english.replace(...known) : (OTHERWISE[id] ?? "Проверьте, как это записано");
  },
};
