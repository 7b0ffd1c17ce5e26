import { once, words } from "./table.js";

/** The forms of a verb that no rule gives. */
export interface Irregular {
  readonly past: string;
  readonly participle: string;
}

/** Each is `verb`, `verb:past` or `verb:past:participle`. A form left out equals the one before. */
const IRREGULAR = `arise:arose:arisen awake:awoke:awoken be:was:been bear:bore:borne beat:beat:beaten
  begin:began:begun bend:bent beseech:besought bet bid bind:bound bite:bit:bitten bleed:bled
  blow:blew:blown break:broke:broken breed:bred bring:brought build:built burst buy:bought cast
  catch:caught choose:chose:chosen cling:clung come:came:come cost creep:crept cut deal:dealt dig:dug
  do:did:done draw:drew:drawn drink:drank:drunk drive:drove:driven dwell:dwelt eat:ate:eaten
  fall:fell:fallen feed:fed feel:felt fight:fought find:found flee:fled fling:flung fly:flew:flown
  forbid:forbade:forbidden forget:forgot:forgotten beget:begot:begotten forsake:forsook:forsaken
  freeze:froze:frozen get:got:gotten give:gave:given go:went:gone grind:ground grow:grew:grown
  hang:hung have:had hear:heard hew:hewed:hewn hide:hid:hidden hit hold:held hurt keep:kept
  kneel:knelt know:knew:known lay:laid lead:led leave:left lend:lent let underlie:underlay:underlain light:lit
  lose:lost make:made mean:meant meet:met mow:mowed:mown pay:paid prove:proved:proven put quit read
  rend:rent rid ride:rode:ridden ring:rang:rung rise:rose:risen run:ran:run say:said see:saw:seen
  seek:sought sell:sold send:sent set sew:sewed:sewn shake:shook:shaken shear:sheared:shorn shed
  shine:shone shit shoe:shod shoot:shot show:showed:shown shrink:shrank:shrunk shut sing:sang:sung
  sink:sank:sunk sit:sat slay:slew:slain sleep:slept slide:slid sling:slung slink:slunk slit
  smite:smote:smitten sow:sowed:sown speak:spoke:spoken speed:sped spend:spent spin:spun spit:spat
  split spread spring:sprang:sprung stand:stood steal:stole:stolen stick:stuck sting:stung
  stink:stank:stunk strew:strewed:strewn stride:strode:stridden strike:struck string:strung
  strive:strove:striven swear:swore:sworn sweep:swept swell:swelled:swollen swim:swam:swum
  swing:swung take:took:taken teach:taught tear:tore:torn tell:told think:thought throw:threw:thrown
  thrust tread:trod:trodden wake:woke:woken wear:wore:worn weave:wove:woven weep:wept win:won
  wind:wound wring:wrung write:wrote:written`;

/** What may stand before a verb without changing how it inflects. */
const PREFIX =
  /^(?:baby|back|be|bottle|breast|broad|brow|bull|by|co|counter|cross|de|dis|down|fore|for|gain|ghost|ham|hand|house|inter|in|jay|mis|off|out|over|par|pre|proof|re|side|sight|simul|sleep|sub|tele|trouble|type|under|un|up|way|whip|with)/;

/** Verbs that only look like a prefix and another verb. */
const UNDIVIDED = new Set(words("behave belay delay delight deride parlay relay"));

const verbs = once(() => {
  const table = new Map<string, Irregular>();
  for (const entry of words(IRREGULAR)) {
    const [verb = "", past = verb, participle = past] = entry.split(":");
    table.set(verb, { past, participle });
  }
  return table;
});

/** A verb, and what is left of it as its prefixes come off: misunderstand, understand, stand. */
export function rootsOf(verb: string): string[] {
  const rest = UNDIVIDED.has(verb) ? verb : verb.replace(PREFIX, "");
  return rest === verb || rest === "be" ? [verb] : [verb, ...rootsOf(rest)];
}

/** The forms of an irregular verb, with or without prefixes. */
export function lookUpVerb(verb: string): Irregular | undefined {
  for (const root of rootsOf(verb)) {
    const forms = verbs().get(root);
    const front = verb.slice(0, -root.length);
    if (forms) return { past: front + forms.past, participle: front + forms.participle };
  }
  return undefined;
}
