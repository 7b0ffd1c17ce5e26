story: |-
  {{ opening() }}
  {{ trouble() }} {{ attempt({ times: 2, unique: true }) }}
  {{ ending() }}

opening: >-
  {{ name({ unique: true }) as hero }} lived by the {{ place() as home }} with
  {{ animal() as pet | a }} called {{ name({ unique: true }) as petName }}.

trouble: >-
  One {{ weather() }} morning, {{ petName }} made off with {{ loot() }}.

# A rule may call itself.
loot:
  - { text: "the {{ adjective() }} {{ noun({ alliterate: true }) }}", weight: 2 }
  - "{{ container() | a }} that held {{ loot() }}"

attempt:
  - "{{ hero }} searched the {{ place({ times: 2, unique: true, last: ' and the ' }) }}."
  - "{{ hero }} asked {{ name({ unique: true }) }}, who had seen nothing."
  - "{{ hero }} left {{ treat() }} on the doorstep."

ending: At dusk {{ petName }} came back to the {{ home }}, {{ sound() }}.

# These depend on the animal that was picked.
treat:
  - { text: a sardine, when: { pet: [otter, cat] } }
  - a handful of seeds
sound:
  - { text: purring, when: { pet: cat } }
  - { text: hooting softly, when: { pet: owl } }
  - looking pleased

name: [Ada, Bruno, Cleo, Dmitri, Esme, Farid]
animal: [cat, otter, owl, magpie]
place: [harbor, orchard, mill, lighthouse, marsh]
weather: [foggy, frosty, bright]
container: [basket, envelope, teapot]
