# Words with which a calculation sheet says how a port's table was read.
expects:
  call: the port call that is being checked
  has_bow_thruster: the ship has a bow thruster

steps:
  movement_words:
    cases:
      - {when: call.movement == "arrival", text: {en: on arrival, ru: подход}}
      - {text: {en: on departure, ru: отход}}
  bow_thruster_words:
    cases:
      - {when: has_bow_thruster, text: {en: a bow thruster, ru: с носовым подруливающим устройством}}
      - {text: {en: no bow thruster, ru: без носового подруливающего устройства}}
