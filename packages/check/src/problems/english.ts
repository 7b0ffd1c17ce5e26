/** By id, which starts with the problem's code. `{name}` stands for one of its `params`. */
export const MESSAGES = {
  syntax: "{reason}.",
  "syntax.branch": "#{block} needs :{branch}, for when nothing else fits.",
  limit: "{reason}.",
  "unknown-filter": 'There is no filter "{name}".',
  "unknown-transformer": 'There is no function "{name}".',
  "unknown-template": 'There is no template "{name}".',
  "unknown-name": 'There is no "{name}".',
  "unknown-name.item": 'The items of "{list}" have no "{name}".',
  "maybe-missing.optional":
    '"{name}" is not always there. Test for it first, or add a fallback with ??.',
  "maybe-missing.null": '"{name}" may have no value. Test for it first, or add a fallback with ??.',
  "maybe-missing.empty":
    '"{name}" may be empty or too short. Test it first, or add a fallback with ??.',
  "maybe-missing.key": '"{name}" may not have that key. Add a fallback with ??.',
  "maybe-missing.variant":
    '"{name}" is there only in some cases. Test for the case first, or add a fallback with ??.',
  "maybe-missing.unset":
    '"{name}" is not set in every case. Set it beforehand, or add a fallback with ??.',
  "maybe-missing.result": '"{name}" may give nothing. Add a fallback with ??.',
  "wrong-type": '"{user}" needs {expected}, but "{name}" is {found}.',
  "wrong-type.sometimes": '"{user}" needs {expected}, but "{name}" may be {found}.',
  "wrong-type.items": '"{user}" needs each item to be {expected}, but "{name}" has {found}.',
  "wrong-type.order": '"{name}" is {found}, and cannot be compared with {expected}.',
  "bad-argument": '"{user}" cannot take {value}. {reason}.',
  "bad-argument.choice": '"{user}" cannot take {value}. It takes one of: {choices}.',
  "bad-argument.kind": '"{user}" cannot take {value}. It needs {expected}.',
  "bad-argument.option": '"{user}" has no option "{name}".',
  "bad-argument.absent": '"{user}" lacks its "{name}".',
  "bad-argument.none": '"{user}" takes nothing in parentheses.',
  "bad-argument.surplus": '"{user}" is given too much: it takes only {names}.',
  "never-true": '"{name}" is never {value}.',
  "always-true": '"{name}" is never {value}, so this always holds.',
  "always-true.or":
    "{value} by itself always counts as yes. To allow several values, use in [a, b].",
  "doubtful.or": '"{user}" gives only true or false. For a fallback, use ??.',
  "doubtful.and": '"{user}" gives only true or false. To choose a text, use a ? b : c.',
  "doubtful.text": '"{name}" is free text, and "{user}" fails unless it reads as {expected}.',
  "doubtful.place":
    '"{name}" is free text, but only a plain word may stand here. For a < sign, write &lt;.',
  "wrong-type.place": '"{name}" may be a text that cannot stand here in the page.',
  "doubtful.markup":
    '"{user}" turns "{name}" into plain text, so its markup will be shown as text.',
  "prints-json": '"{name}" is {found}, and will be shown as code.',
  "foreign-syntax": "{text} is from another template language, and will be shown as it stands.",
  "foreign-syntax.braces": "The outer braces of {text} will be shown as they stand.",
  "foreign-syntax.encoded":
    "{text} has been encoded, probably by an editor, and will not be filled in.",
  "foreign-syntax.string": "{text} is inside quotes, and will not be filled in.",
};

export type MessageId = keyof typeof MESSAGES;

export interface Language {
  readonly messages: Readonly<Record<MessageId, string>>;
  readonly kinds: Readonly<Record<string, string>>;
  readonly or: string;
  readonly suggestion: string;
  /** Words a reason that the engine or a plugin gave in English. */
  reason(english: string, id: MessageId): string;
}

export const english: Language = {
  messages: MESSAGES,
  kinds: {
    any: "anything",
    text: "text",
    number: "a number",
    integer: "a whole number",
    boolean: "yes/no",
    date: "a date",
    list: "a list",
    object: "a group of fields",
    null: "empty",
    optional: "optional",
  },
  or: " or ",
  suggestion: "Did you mean {suggestion}?",
  reason: (reason) => reason,
};
