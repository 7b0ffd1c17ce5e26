declare const nouns: string[];

export = nouns;
