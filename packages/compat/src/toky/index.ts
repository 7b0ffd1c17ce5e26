export { type Generator, Token } from "./token.js";
export { Toky } from "./toky.js";
