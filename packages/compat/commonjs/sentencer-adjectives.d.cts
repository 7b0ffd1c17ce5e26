declare const adjectives: string[];

export = adjectives;
