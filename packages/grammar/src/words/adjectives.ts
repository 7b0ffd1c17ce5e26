// Seeded output is a promise to users: adding, removing or moving a word changes their text.
export const ADJECTIVES = `
able absurd agile airy alert amber amiable ample amused ancient angular antique arctic artful astute
autumnal awake azure baggy balmy bashful blissful blue blustery bold bouncy brainy brave breezy
brief bright brilliant brisk brittle broad bronze bubbly bumpy busy buttery calm candid capable
carefree careful casual cautious charming chatty cheerful chilly circular classic clean clear clever
cloudy clumsy coastal cobalt colossal comfortable cool copper cordial cosmic cozy crafty creaky
creamy crimson crisp crooked crunchy curious curly dainty damp dapper daring dazzling deep deft
delicate dewy diligent distant dizzy dotted dreamy drowsy dusty eager early earnest earthy elastic
elated electric elegant eloquent empty enchanted endless enormous epic eternal exact fabled faded
faint faithful famous fancy fearless feathery festive fiery fizzy flaky fleeting floral fluffy foggy
fond forgotten formal fragrant fresh friendly frosty frozen frugal funny fuzzy gallant generous
gentle giddy gigantic glad glassy gleaming glossy glowing golden graceful grand grassy grateful
green grumpy gusty handy happy hardy hasty hazy hearty heavy helpful heroic hidden hollow honest
hopeful huge humble hungry hushed icy ideal idle immense indigo inky intrepid inventive invisible
jagged jaunty jazzy jolly jovial joyful jubilant jumbled keen kind kindly knitted knotty lavish lazy
leafy legendary light little lively lofty lonely loud lovely loyal lucid lucky luminous lunar lush
magnetic majestic mellow merry mighty mild miniature minty misty modern modest moonlit mossy muddy
musical mysterious narrow nautical neat nifty nimble noble nocturnal noisy northern nosy oblong
observant odd opaque orderly ordinary ornate oval patient peaceful peculiar peppery placid plain
playful pleasant plucky polished polite portable precious prickly prompt proud punctual purple
puzzled quaint quick quiet quirky radiant rainy rapid rare regal remote restless ripe roaming robust
rocky rosy round royal rugged rustic rusty sandy scarlet secret serene shaggy shiny shy silent silky
silver simple sleek sleepy slow smooth snowy snug soft soggy solar solemn sparkling speckled speedy
spicy splendid squeaky starry steady stormy striped sturdy sunny sweet swift tall tame tangled tangy
thankful thirsty thoughtful thrifty tidy timely timid tiny toasty tranquil tropical trusty twinkling
uncanny unique unlikely unusual upbeat upright urban useful valiant vast velvety verdant vibrant
vigilant vintage vivid wandering warm wary watchful wavy weary whimsical wide wild windy wintry wise
wistful witty wobbly wooden woolly worthy yearly youthful zany zealous zesty zippy
`;
