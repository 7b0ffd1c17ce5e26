import { inCaseOf, isAbbreviation, isCapitals } from "./capitals.js";
import { singular } from "./nouns.js";
import { PLACE_RULES, places } from "./places.js";
import { applyRules, once, pairs, type Rule, words } from "./table.js";

const IRREGULAR = `anger:angry angle:angular anxiety:anxious autumn:autumnal beauty:beautiful
  benefit:beneficial bird:avian body:bodily cat:feline cell:cellular center:central centre:central
  chaos:chaotic circle:circular city:urban commerce:commercial crime:criminal day:daily death:deadly disaster:disastrous
  democracy:democratic depth:deep dog:canine drama:dramatic earth:earthly electricity:electric
  energy:energetic envy:envious essence:essential expense:expensive face:facial fame:famous
  family:familial finance:financial fire:fiery freedom:free fun:funny fury:furious giant:gigantic
  glory:glorious gold:golden habit:habitual heat:hot height:high history:historical honesty:honest
  horror:horrible horse:equine hunger:hungry industry:industrial irony:ironic justice:just law:legal
  length:long life:living line:linear love:loving luxury:luxurious machine:mechanical man:manly
  medicine:medical mercy:merciful metal:metallic mind:mental miracle:miraculous money:monetary
  monster:monstrous moon:lunar muscle:muscular mystery:mysterious nerve:nervous night:nightly oak:oaken
  office:official pity:pitiful planet:planetary poetry:poetic poverty:poor president:presidential
  pride:proud problem:problematic religion:religious romance:romantic safety:safe science:scientific
  sea:marine society:social space:spatial spirit:spiritual star:starry strength:strong summer:summery
  sympathy:sympathetic system:systematic terror:terrible theory:theoretical tooth:dental
  tragedy:tragic triangle:triangular tribe:tribal universe:universal victory:victorious virus:viral
  volcano:volcanic war:warlike warmth:warm width:wide winter:wintry wisdom:wise wood:wooden
  wool:woolen legend:legendary magic:magical courage:courageous outrage:outrageous
  advantage:advantageous comfort:comfortable fashion:fashionable value:valuable profit:profitable
  honor:honorable reason:reasonable passion:passionate fortune:fortunate effect:effective
  action:active attraction:attractive creation:creative ambition:ambitious caution:cautious
  moment:momentary child:childish absence:absent confidence:confident difference:different
  distance:distant elegance:elegant importance:important innocence:innocent intelligence:intelligent
  patience:patient silence:silent violence:violent urgency:urgent dragon:draconic lion:leonine
  question:questionable robot:robotic`;

/** Endings, and the nouns that take them. */
const BY_ENDING = {
  y: `air blood bone boss breeze bubble bump bush chalk cheese chill cloud cream curl dirt dream dust ease
    fish flower foam fog frost fruit fur gloom grass grease greed guilt hair haze health hill ice itch
    juice leaf luck meat mess milk mist mood moss mud need noise nut oil powder rain risk rock rose rust
    salt sand scare shade shadow shine silk silver skin sleep slime smell smoke snow soap speed spice
    steam stone storm sugar sun sweat taste thirst thorn trend trick water wave wealth wind worth`,
  ful: `art care cheer color colour delight doubt dread faith fear force grace harm hate help hope joy
    meaning pain peace play power purpose regret respect rest shame sin skill sorrow stress success
    thought trust truth use waste wonder youth`,
  ous: "adventure danger hazard humor marvel mountain murder peril poison scandal thunder venom",
  al: `accident coast continent culture form globe margin nature norm origin parent person season
    tide verb department development environment experiment government instrument monument ornament
    region sentiment`,
  ic: "acid alcohol angel athlete atom base cube demon hero icon magnet myth ocean patriot poet rhythm symbol",
  ish: "baby book boy devil fever fool girl hell self sheep snob style wolf",
  ly: `brother cost coward father friend ghost heaven home hour king month mother neighbor order quarter
    queen saint scholar sister time week woman world year`,
};

const NOUN_RULES: readonly Rule[] = [
  [/(?<=.{3})(?:ful|less|ous|ish|like|[ai]ble|ical)$/, "$&"],
  [/(?<=.{4})iness$/, "y"],
  [/(?<=.{3})(?<!busi|wit|har|wilder|lio|baro)ness$/, ""],
  [/bility$/, "ble"],
  [/ivity$/, "ive"],
  [/osity$/, "ous"],
  [/(al|ar|id|an)ity$/, "$1"],
  [/(?<=.{2})(?:[st]ion|ic)$/, "$&al"],
  [/(log|soph)y$/, "$1ical"],
  [/(graph|nom|metr|path)y$/, "$1ic"],
  [/(?<=.{3})is[mt]$/, "istic"],
  [/(?<=.{2})ture$/, "tural"],
  [/([yo])sis$/, "$1tic"],
];

function attach(noun: string, ending: string): string {
  if (/^[^aeiou]+[aeiou][bdgmnprt]$/.test(noun) && ending === "y") return `${noun}${noun.at(-1)}y`;
  return (/^[aeiouy]/.test(ending) ? noun.replace(/e$/, "") : noun) + ending;
}

const nouns = once(
  () =>
    new Map([
      ...Object.entries(BY_ENDING).flatMap(([ending, list]) =>
        words(list).map((noun): [string, string] => [noun, attach(noun, ending)]),
      ),
      ...pairs(IRREGULAR),
    ]),
);

/** The adjective of a place that is known by this whole name, such as "the United States". */
export function placeAdjective(name: string): string | undefined {
  const lower = name.toLowerCase();
  // In lower case, a name is first of all the common noun.
  if (name === lower && /^(?:china|earth|java|turkey|us)$/.test(name)) return undefined;
  const found = places().get(lower.replace(/^the /, ""));
  return isCapitals(name) && !isAbbreviation(name) ? found?.toUpperCase() : found;
}

/** The adjective of a noun. An unknown word with a capital is taken for a place. */
export function adjective(word: string): string {
  const place = placeAdjective(word);
  if (place) return place;
  if (isAbbreviation(word)) return `${word}-like`;
  const lower = word.toLowerCase();
  const noun = singular(lower);
  const rule = NOUN_RULES.find(([ending]) => ending.test(lower));
  const known = nouns().get(noun) ?? (rule && lower.replace(...rule));
  if (known) return inCaseOf(word, known);
  return inCaseOf(word, word === lower ? `${noun}-like` : applyRules(PLACE_RULES, lower));
}
