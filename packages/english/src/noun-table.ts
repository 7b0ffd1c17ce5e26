import { once, pairs, words } from "./table.js";

/** Both numbers of a noun. */
export type Noun = readonly [singular: string, plural: string];

// A word that starts with "-" also stands for its compounds: -wolf covers werewolf.

const IRREGULAR = `-child:-children -person:-people -foot:-feet -tooth:-teeth -goose:-geese
  -mouse:-mice louse:lice woodlouse:woodlice ox:oxen die:dice passerby:passersby -quiz:-quizzes
  whiz:whizzes fez:fezzes genus:genera corpus:corpora viscus:viscera madame:mesdames
  monsieur:messieurs cherub:cherubs cherub:cherubim seraph:seraphim kibbutz:kibbutzim
  paparazzo:paparazzi mafioso:mafiosi larynx:larynges pharynx:pharynges phalanx:phalanxes
  phalanx:phalanges bus:buses bus:busses this:these that:those`;

const UNCHANGED = `-craft -deer -fish -sheep -ware -pox -fowl -moose -bison -swine -salmon -trout bass
  bream carp cod elk grouse haddock hake halibut mackerel perch pike plaice plankton shrimp squid
  offspring samurai yen yuan baht hertz -hertz cattle police vermin livestock personnel poultry

  advice baggage cash chess clothing courage cutlery equipment evidence feedback fun furniture
  garbage happiness health homework housework information jewellery jewelry knowledge laughter
  luggage machinery music research rice rubbish scenery sewage spam traffic wealth wildlife

  series miniseries -species barracks bellows biceps triceps chassis corps crossroads gallows headquarters innings
  means mews news precis rendezvous chamois patois bourgeois shambles debris tennis chaos ethos pathos
  kudos asbestos cannabis hubris diabetes herpes measles mumps rabies scabies billiards
  aerobics analytics athletics economics electronics ethics genetics gymnastics linguistics logistics
  -mathematics -physics politics robotics
  binoculars clothes forceps jeans pajamas pants pliers pyjamas scissors thanks tongs trousers tweezers

  burmese chinese japanese lebanese maltese nepalese portuguese sudanese taiwanese vietnamese swiss
  sioux metadata`;

/** Nouns that add -s, though a rule or a compound above would have it otherwise, in one number. */
const REGULAR = `-human shaman talisman caiman cayman ottoman doberman german roman norman walkman
  mongoose lowlife tenderfoot craft handicraft ware
  abdomen acumen albumen amen bitumen hymen lumen omen ramen regimen semen specimen stamen

  -stomach -monarch -patriarch -matriarch -oligarch epoch eunuch loch tech czech psych triptych diptych
  ache -headache backache bellyache earache heartache stomachache toothache avalanche brioche -cache
  cliche cloche creche douche fiche microfiche moustache mustache niche pastiche psyche quiche tranche
  axe pickaxe annexe base -database ellipse crevasse finesse impasse mousse posse
  use -abuse disuse excuse -fuse hypotenuse masseuse misuse muse recluse reuse ruse

  aloe canoe doe floe foe hoe mistletoe oboe roe -shoe sloe throe toe tiptoe woe

  aerie auntie beanie biggie birdie boogie bookie bootie bowtie brasserie brownie budgie caddie calorie
  collie commie -cookie coolie coterie cutie eyrie foodie freebie genie goalie goodie groupie hippie
  hoodie indie junkie laddie lassie lingerie magpie meanie menagerie -movie necktie newbie nightie oldie
  patisserie pixie potpie prairie quickie reverie roadie rookie rotisserie selfie smoothie sortie
  sweetie techie townie veggie weenie yuppie zombie standby flyby layby

  bayou bureau caribou emu gnu guru haiku impromptu -menu plateau sudoku tiramisu tofu tutu zebu
  alibi bikini chili deli emoji khaki kiwi martini rabbi safari salami semi ski taxi tsunami wiki yeti`;

/** Endings of the singular and the plural, and the nouns that have them. The first plural wins. */
const CLASSES: readonly (readonly [string, string, string])[] = [
  ["", "", UNCHANGED],
  ["", "s", REGULAR],
  ["man", "men", "-man"],
  ["f", "ves", "-calf elf -half -hoof -leaf -loaf -scarf -self sheaf -shelf -thief -wharf -wolf"],
  ["fe", "ves", "-knife -wife life afterlife nightlife"],
  [
    "",
    "es",
    `buffalo cargo desperado dingo domino echo embargo go grotto -hero mango mosquito motto no -potato
    -tomato tornado torpedo veto volcano
    alias atlas bias canvas christmas fracas gas pancreas sassafras cosmos rhinoceros thermos lens
    summons yes amaryllis clitoris dais epidermis glottis epiglottis ibis iris mantis marquis -polis
    pelvis penis portcullis proboscis trellis index`,
  ],
  [
    "us",
    "i",
    `alumnus alveolus bacillus bronchus cactus calculus -coccus cumulus embolus esophagus fungus gladiolus
    homunculus humerus locus magus meniscus modulus -nucleus oesophagus papyrus radius sarcophagus
    stimulus syllabus tarsus terminus -thalamus thrombus uterus villus`,
  ],
  [
    "um",
    "a",
    `addendum atrium -bacterium candelabrum cilium consortium continuum cranium curriculum datum
    desideratum dictum effluvium erratum flagellum maximum medium memorandum millennium minimum
    optimum ovum phylum quantum septum spectrum -stratum symposium`,
  ],
  ["on", "a", "criterion ganglion mitochondrion -phenomenon protozoon spermatozoon"],
  ["", "e", "alga alumna larva minutia nebula papilla pupa vertebra"],
  ["ex", "ices", "codex -cortex simplex vertex vortex index"],
  ["ix", "ices", "appendix cervix helix -matrix radix"],
  [
    "is",
    "es",
    `axis basis ellipsis testis -crisis -emphasis -genesis -gnosis -lysis -stasis -thesis catharsis
    cirrhosis fibrosis hypnosis metamorphosis mitosis narcosis necrosis nemesis neurosis oasis osmosis
    psychosis sclerosis stenosis symbiosis synopsis thrombosis tuberculosis apotheosis`,
  ],
  ["", "x", "adieu bandeau beau chateau château gateau tableau trousseau bureau plateau"],
];

/** Plurals that are understood, but not the ones that `plural` makes. */
const VARIANTS = `focus:foci octopus:octopi hippopotamus:hippopotami nautilus:nautili torus:tori
  antenna:antennae formula:formulae amoeba:amoebae persona:personae supernova:supernovae
  aquarium:aquaria referendum:referenda stadium:stadia moratorium:moratoria automaton:automata
  polyhedron:polyhedra apex:apices schema:schemata stigma:stigmata lemma:lemmata stoma:stomata
  dwarf:dwarves turf:turves beef:beeves concerto:concerti tempo:tempi virtuoso:virtuosi
  graffito:graffiti brother:brethren penny:pence money:monies`;

const nouns = once(() => {
  const table = new Map<string, Noun>();
  const add = (key: string, noun: Noun): unknown => table.has(key) || table.set(key, noun);
  const regular = CLASSES.flatMap(([from, to, list]) =>
    words(list).map((word): Noun => [word, word.slice(0, word.length - from.length) + to]),
  );
  for (const noun of [...pairs(IRREGULAR), ...regular]) for (const form of noun) add(form, noun);
  for (const noun of pairs(VARIANTS)) add(noun[1], noun);
  return table;
});

/** Both numbers of a word in either number, if the rules alone would get one of them wrong. */
export function lookUpNoun(word: string): Noun | undefined {
  const whole = nouns().get(word);
  if (whole) return whole;
  for (let start = Math.max(0, word.length - 12); start < word.length - 2; start++) {
    const noun = nouns().get(`-${word.slice(start)}`);
    const front = word.slice(0, start);
    if (noun) return [front + noun[0].slice(1), front + noun[1].slice(1)];
  }
  return undefined;
}
