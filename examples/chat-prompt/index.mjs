// Turns a prompt into chat messages: node index.mjs "a question"
import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { messagesOf, roles } from "./roles.mjs";

const prompt = createEngine({ plugins: [logic(), roles()] }).compile(`
{{#role "system"}}You help the customers of {{ shop }}.{{/role}}
{{#each examples as example}}
{{#role "user"}}{{ example.question }}{{/role}}
{{#role "assistant"}}{{ example.answer }}{{/role}}
{{/each}}
{{#role "user"}}{{ question }}{{/role}}
`);

const data = {
  shop: "Tea Corner",
  examples: [{ question: "Do you ship abroad?", answer: "Yes, to all of Europe." }],
  question: process.argv[2] ?? "Where is my order?",
};
for (const message of messagesOf(prompt, data)) console.log(JSON.stringify(message));
