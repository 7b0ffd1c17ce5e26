import { words } from "./table.js";

/** Letters that are read one by one, though they could be said as a word. */
const INITIALISMS = new Set(
  words(`ADHD CEO CIS COO DOB DOI EULA FIR HIV HOA IMEI IEEE LED LOI LOL MIT MOT MOU MUA NAACP NIC
  NIH NYC NYU RAF REM RIP ROI SAE SAT SEC SOP SOS SOW SUV UCLA UEFI USAF USDA USPS USSR UUID`),
);

/** Acronyms that are said as a word. */
const ACRONYMS = new Set(
  words(`AIDS ASCII BIOS CAD CAPTCHA COVID CSAT DOM FEMA FIFA FIFO GIF GUID HUD IBAN ISIN JPEG JSON
  LAN LIFO MAC MIDI MIME MOOC MPEG NAFTA NASA NASCAR NASDAQ NAT NATO NIMBY OLED OPEC PIN POS RAID RAM
  REIT ROM SAML SARS SCSI SIM SWAT TOML UEFA UNESCO UNICEF UNIX VAT VIN VIP WAN WYSIWYG YAML`),
);

/** Short words that have the shape of initials. */
const SHORT_WORDS = new Set(
  words(`ACE ACT AD ADD AGE AID AIM AIR ALE ALL AM AMP AN AND ANT ANY APE APP ARC ARE ARK ARM ART ASH
  ASK AT AWE AX AXE BE BRA BY CRY DO DRY DYE EAR EAT EBB EEL EGG EGO ELF ELK ELM EMU END ERA EVE EWE
  EYE FLU FLY FRY GO GYM HE ICE ILL IN INK INN ION IS IVY ME MY NO OAK OAR OAT ODD OF OFF OIL OLD ON
  ONE OPT OR ORB ORE OUR OUT OWE OWL OWN OX PRO PRY SHE SHY SKI SKY SLY SPA SPY THE TO TRY TWO UP URN
  USE WE WHO YOU`),
);

const ONSET = "[B-DF-HJ-NP-TV-Z]|[BCFGPS]L|[BCDFGPTW]R|[CGPRSTW]H|S[CKMNPQTW]|[DT]W|[GK]N|PS";
const START = new RegExp(`^(?:${ONSET}|S[CHPT]R|SPL|S[CP]H|[CPT]HR)?[AEIOUY]`);
const CODA =
  "[B-DF-HK-PR-TV-Z]?|[LMNRSW][B-DF-HK-NPSTXZ]|[CFPX]T|CK|FF|GG|GN|TT|ZZ|[LNRT]?[CGPST]H";
const END = new RegExp(
  `[AEIOUY](?:${CODA}|GHT|(?:[FGP]|GH|LF|NG)TH|TZ|[MR]PT|[NR]ST|BT|THM|RLD|NCT)S?$`,
);
const SHORT_SHAPE = /^[^AEIOU](?:[AEIOU][BDGMNPRSTWXY]|[EIOU]E|EA|OO)$/;

/** Whether a word has letters, and all of them are capitals. */
export function isCapitals(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

/** Whether a word is read letter by letter: FBI, but not NASA or CITY. */
export function isInitialism(word: string): boolean {
  if (!/^[A-Z]+$/.test(word) || ACRONYMS.has(word) || SHORT_WORDS.has(word)) return false;
  if (INITIALISMS.has(word)) return true;
  return word.length <= 3 ? !SHORT_SHAPE.test(word) : !(START.test(word) && END.test(word));
}

/** Whether a word is an abbreviation or a number, which takes its ending in lower case: GPUs. */
export function isAbbreviation(word: string): boolean {
  return ACRONYMS.has(word) || isInitialism(word) || /[\d.]$|\d[A-Z]+$|&|\.[A-Z]$/.test(word);
}

/** Writes `form`, which is in lower case, in the letter case of `model`. */
export function inCaseOf(model: string, form: string): string {
  if (model.length > 1 && isCapitals(model)) return form.toUpperCase();
  let shared = 0;
  while (shared < model.length && model[shared]?.toLowerCase() === form[shared]) shared++;
  if (shared) return model.slice(0, shared) + form.slice(shared);
  return isCapitals(model.charAt(0)) ? form.charAt(0).toUpperCase() + form.slice(1) : form;
}
