import { animacyOf } from "./animacy.js";
import type { Gender } from "./grammar.js";
import { wordList } from "./spelling.js";

// What the spelling of a noun does not tell. Every function here takes a key: see `keyOf`.

const isMasculineSoft = wordList(`-гость гвоздь вождь груздь дождь желудь лебедь медведь господь
  голубь гусь карась лосось лось князь витязь ферзь зять тесть -путь деготь коготь лапоть локоть ломоть
  ноготь червь`);

const isFeminineSoft =
  wordList(`акварель артель бандероль боль быль вермишель вертикаль вуаль газель
  гастроль гибель горизонталь даль деталь диагональ дрель дуэль ель канитель карамель карусель колыбель
  консоль магистраль мебель медаль мель метель -модель мозоль моль мораль мысль обитель отрасль панель
  параллель пастель педаль печаль постель прибыль пыль роль свирель соль спираль сталь ткань убыль фасоль
  форель цель цитадель шаль шинель щель эмаль добродетель водоросль
  опухоль ваниль канифоль поросль заросль бутыль фланель антресоль гармонь кадриль капель
  пищаль скрижаль юдоль выхухоль кефаль макрель триоль глухомань
  лохань рвань филигрань стеклоткань
  брань вонь гавань герань голень гортань грань дань дрянь ладонь лань лень мишень осень печень плесень
  полынь пристань сажень сень сирень степень ступень тень зелень латунь латынь казань рязань тюмень
  астрахань кубань гарь дверь лазурь тварь утварь хворь ширь сибирь тверь`);

const isMalePerson =
  wordList(`папа дядя дедушка мужчина юноша парнишка мальчишка старшина слуга судья
  коллега глава староста воевода владыка батюшка`);

const isLoanword = wordList(`авто бюро вето гетто депо дзюдо домино евро жабо казино кимоно кино
  лассо лего лого лото манго меццо метро мото пальто панно песо пианино плато пончо промо демо инфо ретро
  рококо барокко сальдо сальто сопрано соло табло танго торнадо трико трюмо фиаско фламинго фото эскимо
  эго эсперанто эспрессо капучино авокадо кредо маэстро мачо бинго бунгало болеро ранчо
  ателье досье колье конферансье крупье портье рантье сомелье монпансье драже клише атташе фойе
  виски хаки суши гаучо мокко бра па
  сочи осло чикаго монако марокко мехико конго хельсинки`);

const isPluralWord =
  wordList(`ворота дрова перила чернила ребята люди дети сани двери обои будни гастроли
  джунгли дрожжи качели грабли кудри ясли помои побои слюни сени`);

/** The gender that a noun most likely has. */
export function guessGender(key: string): Gender {
  if (/(?:[ое]|^(?:вре|и|зна|пле|пла|се|бре|стре|те|вы)мя|^дитя)$/.test(key)) return "neuter";
  if (/[ая]$/.test(key)) return isMalePerson(key) ? "masculine" : "feminine";
  if (!key.endsWith("ь") || isMasculineSoft(key)) return "masculine";
  return /(?:[лр]|[^з]н)ь$/.test(key) && !isFeminineSoft(key) ? "masculine" : "feminine";
}

/** Whether a noun most likely names a person or an animal. */
export function guessAnimate(key: string): boolean {
  return animacyOf(key) ?? isMalePerson(key);
}

/** Whether a noun is the same in every case: кино, меню, такси, and units such as кг. */
export function isIndeclinable(key: string): boolean {
  if (isLoanword(key) || /^[^аеиоуыэюя]*$|^.$|(?:[уюэ]|[аеиоу][оа]|[аоу]е)$/.test(key)) return true;
  if (/[^гкхжшчщи]и$/.test(key)) return !isPluralWord(key);
  return /[^цжшщчиь]е$/.test(key) && !/(?:море|поле|горе)$/.test(key);
}

/** Whether a noun that declines is a plural as it stands: сутки, часы. */
export function isPlural(key: string): boolean {
  return /[иы]$/.test(key) || isPluralWord(key);
}
