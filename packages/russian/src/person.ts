import { getFirstnameGender } from "lvovich";
import { wordList } from "./spelling.js";

// Which word of a full name is which, and whose name it is. Every function here takes keys.

export const PARTS = ["first", "middle", "last"] as const;

/** A given name, a patronymic or a surname. */
export type Part = (typeof PARTS)[number];

const isMaleName =
  wordList(`александр алексей анатолий андрей антон аркадий арсений артём артур богдан
  борис булат вадим валентин валерий василий вениамин виктор виталий владимир владислав всеволод вячеслав
  геннадий георгий герман глеб григорий давид даниил данила денис дмитрий евгений егор захар иван игорь
  илья кирилл константин кузьма лев леонид лука макар максим марат марк матвей михаил никита николай олег
  павел пётр роман руслан рустам савва семён сергей станислав степан тимофей тимур фёдор филипп фома
  эдуард юрий яков ярослав акакий иов мартин кевин джастин робин эдвин бенджамин мерлин августин амин
  алёша боря ваня вася витя вова володя гена гоша гриша дима жора коля костя лёва лёня лёша миша митя паша
  петя рома серёжа стёпа толя федя юра яша`);

const isFemaleName =
  wordList(`александра алёна алиса алла анастасия анна валерия варвара вера вероника
  виктория дарья диана ева евгения елена елизавета жанна зинаида зоя инна кира ксения лариса лидия лилия
  любовь людмила маргарита мария надежда наталия наталья оксана олеся ольга раиса светлана снежана софия
  софья таисия тамара татьяна ульяна эльвира юлия яна аглая даная рая тая агидель адель нинель
  аделина аксинья акулина алевтина алина альбина амина ангелина антонина арина валентина василина галина
  георгина дарина дина екатерина жозефина зарина зина ирина капитолина карина каролина катерина кристина
  лина мадина мальвина марина нина полина регина руфина сабина сабрина фаина христина эвелина элина янина
  аня даша катя лена лиза маша надя настя наташа оля света таня юля`);

/** Short names of men and women alike. */
const isSharedName = wordList("саша женя валя шура слава");

const SURNAME = /.(?:[ое]ва?|[сц]к(?:ий|ая|ой)|[иы]х|ый|[^а]ая|яя)$/;
const LIKELY_SURNAME = /.(?:[иы]на?|ко|[ую]к|ян|дзе|швили|ич|ой|ман|берг|штейн|[кхжшч]ий)$/;
const PATRONYMIC = /(?:[ое]вич|[ое]вна|ична|^(?:ильи|кузьми|луки|фоми|никити|савви)ч)$/;

/** How much a word looks like a surname rather than a given name. */
function surnameScore(key: string): number {
  const first = key.split("-")[0] as string;
  if (isMaleName(first) || isFemaleName(first) || isSharedName(first)) return -1;
  return SURNAME.test(key) ? 2 : Number(LIKELY_SURNAME.test(key));
}

/** The part that each word of a name is. The surname may come first or last. */
export function partsOf(keys: readonly string[], hasInitials: boolean): Part[] {
  const scores = keys.map(surnameScore);
  if (keys.length === 1) {
    if (!hasInitials && PATRONYMIC.test(keys[0] as string)) return ["middle"];
    return [(scores[0] as number) < 0 ? "first" : "last"];
  }
  const middle = keys.findIndex((key, i) => i > 0 && PATRONYMIC.test(key));
  const opensWithSurname = (scores[0] as number) > (scores.at(-1) as number);
  const last = middle > 1 || (middle < 0 && opensWithSurname) ? 0 : keys.length - 1;
  return scores.map((score, i) => {
    if (i === middle) return "middle";
    // A second surname is a maiden name: Иванова (Петрова) Анна.
    return i === last || (i > 0 && score === 2) ? "last" : "first";
  });
}

/** Whether a name is most likely a woman's. The surest sign decides. */
export function isWoman(keys: readonly string[], parts: readonly Part[]): boolean {
  const [first = "", middle = "", last = ""] = PARTS.map((part) => keys[parts.indexOf(part)]);
  if (middle.endsWith("на")) return true;
  // A lone word in -ич after a given name may be a woman's surname: Анна Попович.
  if (middle && last) return false;
  if (isFemaleName(first) || isMaleName(first)) return isFemaleName(first);
  if (/(?:[ое]ва|[иы]на|[ая]я)$/.test(last)) return true;
  if (/(?:[ое]в|[иыо]й)$/.test(last) || isSharedName(first)) return false;
  const guess = getFirstnameGender(first);
  return guess === "female" || (guess !== "male" && /[ая]$/.test(first));
}
