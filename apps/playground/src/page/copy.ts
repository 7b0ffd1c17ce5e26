import { toCommand } from "../share/command.js";
import { ShareError } from "../share/error.js";
import { toFragment } from "../share/link.js";
import { toTypeScript } from "../share/typescript.js";
import type { Sketch } from "../sketch.js";
import { find } from "./dom.js";

type Writer = (sketch: Sketch) => string | Promise<string>;

const TOAST_MS = 3000;

export function setUpCopying(current: () => Sketch): void {
  const dialog = find<HTMLDialogElement>("#manual-copy");
  find("#manual-copy button").addEventListener("click", () => dialog.close());

  let timer: ReturnType<typeof setTimeout> | undefined;
  function say(message: string): void {
    find("#toast").textContent = message;
    clearTimeout(timer);
    timer = setTimeout(() => find("#toast").replaceChildren(), TOAST_MS);
  }

  async function copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      say(`${what} copied`);
    } catch {
      const area = find<HTMLTextAreaElement>("#manual-copy textarea");
      area.value = text;
      dialog.showModal();
      area.select();
    }
  }

  function offer(button: string, what: string, write: Writer): void {
    find(button).addEventListener("click", async () => {
      try {
        await copy(await write(current()), what);
      } catch (error) {
        if (!(error instanceof ShareError)) throw error;
        say(error.message);
      }
    });
  }

  offer("#copy-typescript", "TypeScript", toTypeScript);
  offer("#copy-command", "Command", toCommand);
  offer("#copy-link", "Link", toLink);
}

async function toLink(sketch: Sketch): Promise<string> {
  return new URL(await toFragment(sketch), location.href).href;
}
