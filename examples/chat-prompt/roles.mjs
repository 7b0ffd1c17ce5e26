import { definePlugin, InfillError, whenReady } from "@infill/core";

const ROLES = ["system", "user", "assistant"];

/** Only the block can make one, so no value can pass for a message. */
class Message {
  constructor(role, content) {
    Object.assign(this, { role, content });
  }
}

/** `{{#role "system"}}…{{/role}}` */
export function roles() {
  return definePlugin({
    name: "roles",
    blocks: {
      role: {
        summary: "One message of a chat.",
        takes: "value",
        runs: "always",
        render: ([branch], block) =>
          block.require(branch, (role) => {
            if (!ROLES.includes(role)) {
              throw new InfillError("plugin", `Expected one of ${ROLES.join(", ")}`);
            }
            return whenReady(block.capture(branch), (body) =>
              block.write(new Message(role, body.plain.trim())),
            );
          }),
      },
    },
  });
}

/** The messages of a prompt. Only white space may stand between them. */
export function messagesOf(template, data) {
  return template.parts(data).flatMap((part) => {
    if (part instanceof Message) return { ...part };
    if (typeof part === "string" && !part.trim()) return [];
    throw new Error("A prompt's text must be inside #role");
  });
}
