import { once, pairs, type Rule } from "./table.js";

/** Places whose adjective no rule gives. */
const PLACES = `Afghanistan:Afghan Alps:Alpine Antarctica:Antarctic Argentina:Argentine Athens:Athenian
  Azerbaijan:Azerbaijani Bahamas:Bahamian Bahrain:Bahraini Bangladesh:Bangladeshi Barbados:Barbadian
  Belarus:Belarusian Belgium:Belgian Belize:Belizean Benin:Beninese Bhutan:Bhutanese
  Bosnia_and_Herzegovina:Bosnian Botswana:Botswanan Britain:British Brunei:Bruneian
  Burkina_Faso:Burkinabe Burma:Burmese Cambridge:Cantabrigian Canada:Canadian Cape_Verde:Cape_Verdean
  Catalonia:Catalan Central_African_Republic:Central_African Chile:Chilean China:Chinese
  Comoros:Comorian Congo:Congolese Cornwall:Cornish Crete:Cretan Cyprus:Cypriot Czechia:Czech
  Czech_Republic:Czech Côte_d'Ivoire:Ivorian Denmark:Danish Dominican_Republic:Dominican
  Earth:Terrestrial El_Salvador:Salvadoran England:English Eswatini:Swazi Europe:European
  Finland:Finnish Flanders:Flemish Florence:Florentine Florida:Floridian France:French
  Gabon:Gabonese Geneva:Genevan Genoa:Genoese Germany:German Ghana:Ghanaian Glasgow:Glaswegian
  Great_Britain:British Greece:Greek Greenland:Greenlandic Grenada:Grenadian Guyana:Guyanese
  Holland:Dutch Honduras:Honduran Hong_Kong:Hong_Kong Iceland:Icelandic Iraq:Iraqi Ireland:Irish
  Israel:Israeli Ivory_Coast:Ivorian Japan:Japanese Java:Javanese Jupiter:Jovian Kazakhstan:Kazakh
  Kiribati:Kiribati Kosovo:Kosovar Kurdistan:Kurdish Kuwait:Kuwaiti Kyrgyzstan:Kyrgyz Laos:Laotian
  Lebanon:Lebanese Lesotho:Basotho Liechtenstein:Liechtenstein Liverpool:Liverpudlian London:London
  Los_Angeles:Los_Angeles Luxembourg:Luxembourgish Madagascar:Malagasy Maldives:Maldivian
  Malta:Maltese Manchester:Mancunian Mars:Martian Marshall_Islands:Marshallese Mauritius:Mauritian
  Mexico:Mexican Milan:Milanese Monaco:Monegasque Montenegro:Montenegrin Moscow:Muscovite
  Mozambique:Mozambican Myanmar:Burmese Naples:Neapolitan Nepal:Nepalese Netherlands:Dutch
  New_York:New_York New_Zealand:New_Zealand Niger:Nigerien Norway:Norwegian Oman:Omani
  Oxford:Oxonian Palestine:Palestinian Panama:Panamanian Paris:Parisian Peru:Peruvian
  Philippines:Philippine Poland:Polish Portugal:Portuguese Qatar:Qatari Rome:Roman
  San_Marino:Sammarinese Saudi_Arabia:Saudi Scotland:Scottish Senegal:Senegalese
  Seychelles:Seychellois Sierra_Leone:Sierra_Leonean Singapore:Singaporean Slovakia:Slovak
  Somalia:Somali Soviet_Union:Soviet Spain:Spanish Sudan:Sudanese Suriname:Surinamese Sweden:Swedish
  Switzerland:Swiss Taiwan:Taiwanese Tajikistan:Tajik Texas:Texan Thailand:Thai Tibet:Tibetan
  Timor:Timorese Timor-Leste:Timorese Togo:Togolese Tokyo:Tokyo Trinidad_and_Tobago:Trinidadian
  Troy:Trojan Turkey:Turkish Turkmenistan:Turkmen Tuscany:Tuscan Türkiye:Turkish UAE:Emirati
  UK:British United_Arab_Emirates:Emirati United_Kingdom:British United_States:American
  United_States_of_America:American US:American USA:American USSR:Soviet Uzbekistan:Uzbek
  Vatican:Vatican Venice:Venetian Vienna:Viennese Vietnam:Vietnamese Wales:Welsh Yemen:Yemeni
  Zimbabwe:Zimbabwean`;

/** Those adjectives, by the name of the place in lower case. */
export const places = once(
  () => new Map(pairs(PLACES).map(([place, adjective]) => [place.toLowerCase(), adjective])),
);

/** For every other place, real or invented. */
export const PLACE_RULES: readonly Rule[] = [
  [/(?:ian|ean|can|ese|ish)$/, "$&"],
  [/stan$/, "stani"],
  [/land$/, "landic"],
  [/a$/, "an"],
  [/(?:[iu]|[aeo]y)$/, "$&an"],
  [/o$/, "an"],
  [/(?:ium|[eiou]s|[ey])$/, "ian"],
  [/$/, "ian"],
];
