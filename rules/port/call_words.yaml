# Words with which a calculation sheet says how a port's table was read.
expects:
  call: the port call that is being checked
  has_bow_thruster: the ship has a bow thruster

steps:
  movement_words:
    cases:
      - {when: call.movement == "arrival", text: on arrival}
      - {text: on departure}
  bow_thruster_words:
    cases:
      - {when: has_bow_thruster, text: a bow thruster}
      - {text: no bow thruster}
