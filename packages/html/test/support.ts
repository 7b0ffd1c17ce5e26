import { createEngine } from "@infill/core";
import { html } from "@infill/html";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";

export const engineWith = (templates = {}, options = {}) =>
  createEngine({ plugins: [standard(), logic({ templates }), html(options)] });

export const engine = engineWith();
