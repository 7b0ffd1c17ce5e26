// Seeded output is a promise to users: adding, removing or moving a word changes their text.
export const NOUNS = `
acorn airship alley almond anchor ant apple apricot apron arch armchair atlas attic avalanche
avocado badge badger bagel bakery balcony balloon bamboo banjo banner barge barn barrel basket beach
beacon bead beetle bell bench berry bicycle biscuit blanket blossom boat bonnet book boot bottle
boulder bouquet bracelet branch bridge brook broom bubble bucket bugle butterfly button cabbage
cabin cactus cake calendar camel camera canal candle canoe canyon carousel carpet carrot castle
caterpillar cave cello chair chestnut chimney circus cliff cloak clock cloud clover coat coconut
comet compass cookie cottage crab crane crayon cricket crown crumb crystal cupboard curtain cushion
daisy dandelion desert desk diamond diary dinosaur dolphin dome donkey door dragon dragonfly dream
drum duck dumpling dune eagle easel echo eel egg elephant elevator elm ember emerald engine envelope
evening fable falcon feather fence fern ferry festival fiddle field fig firefly flag flamingo flute
forest fork fossil fountain fox frog galaxy garden gate gazelle gecko geyser giraffe glacier globe
glove goat gondola goose grape grove guitar hamlet hammer hammock harbor harp hat hazelnut hedge
hedgehog helmet heron hill hive horizon horse hourglass hut iceberg icicle igloo iguana inkwell inn
island jacket jaguar jar jewel journal journey jungle kangaroo kayak kettle key kingdom kitchen kite
kitten knot koala ladder ladle lagoon lake lamp lantern leaf lemon leopard letter library lighthouse
lily lion lizard llama lobster locket lullaby magnet magpie mango map marble market meadow meteor
mill mirror mitten moon moth mountain mouse muffin museum mushroom napkin necklace needle nest
newspaper newt nightingale noodle notebook oak oar oasis ocean octopus olive onion orange orchard
orchid ostrich otter oven owl oyster paddle palace pancake panda parade parcel parrot path pear
pearl pebble pelican pencil penguin piano picnic pigeon pillow pineapple planet plum pocket poem
pond pony postcard pretzel puddle pumpkin puppet puzzle pyramid quail quarry quest quill quilt
rabbit radio radish raft railway rainbow raisin raven reef ribbon riddle river road robin robot
rocket rooftop rose saddle sailboat sandal sandwich satchel saucer scarf scooter seashell shadow
ship shovel sled slipper snail snowflake sock sofa song sparrow spoon squirrel staircase star statue
stone stream suitcase sunflower sunrise swan table tambourine tangerine teacup teapot telescope tent
thimble thistle ticket tiger toad tomato tortoise tower tractor trail train trombone trumpet tulip
tunnel turnip turtle typewriter ukulele umbrella unicorn uniform universe valley vase village vine
violet violin volcano voyage waffle wagon walnut walrus wardrobe waterfall wave whale wheel
wheelbarrow whistle willow windmill window wizard wolf workshop wren xylophone yacht yak yard zebra
zeppelin zipper zoo
`;
