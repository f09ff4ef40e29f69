# The words for each value that a choice in the vessel file can take.

# Regions, areas and members of an ice-strengthened hull.
bow: bow
midbody: midbody
stern: stern
bow_intermediate_icebelt: bow intermediate ice belt
bow_intermediate_lower: bow intermediate lower
bow_intermediate_bottom: bow intermediate bottom
midbody_icebelt: midbody ice belt
midbody_lower: midbody lower
midbody_bottom: midbody bottom
stern_icebelt: stern ice belt
stern_lower: stern lower
stern_bottom: stern bottom
plating: plating
framing: framing
top_wing_tank: up to a top wing tank
single_deck: tank top to single deck
continuous: continuous
two_decks: between two decks

# Ship types.
bulk_carrier: bulk carrier
gas_carrier: gas carrier
tanker: tanker
chemical_tanker: chemical tanker
container_ship: container ship
general_cargo: general cargo ship
refrigerated_cargo: refrigerated cargo ship
combination_carrier: combination carrier
lng_carrier: LNG carrier
vehicle_carrier: vehicle carrier
roro_cargo: ro-ro cargo ship
roro_passenger: ro-ro passenger ship
cruise_passenger: cruise ship
passenger: passenger ship
livestock_carrier: livestock carrier
tug: tug
icebreaker: icebreaker
offshore: offshore vessel
fishing: fishing vessel
submersible: submersible
other: other

# Fuels and machinery.
diesel: diesel
lfo: light fuel oil
hfo: heavy fuel oil
propane: propane
butane: butane
ethane: ethane
lng: LNG
methanol: methanol
ethanol: ethanol
diesel_electric: diesel-electric
steam_turbine: steam turbine
hybrid: hybrid
fixed: fixed
controllable: controllable
propulsion: propulsion
auxiliary: auxiliary
mechanical: mechanical
electric: electric
hydraulic: hydraulic

# Ice.
level: level ice
brash_channel: brash channel
broken: broken ice
winter_spring: winter and spring
summer_autumn: summer and autumn
transverse: transverse
longitudinal: longitudinal
one_icebreaker: behind one icebreaker
two_icebreakers: behind two icebreakers
sinuous: in a sinuous channel
independent: independent
ice_free: ice-free
new: new ice
grey: grey ice
grey_white: grey-white ice
thin_first_year_1: thin first-year ice, 30–50 cm
thin_first_year_2: thin first-year ice, 50–70 cm
medium_first_year_1: medium first-year ice, 70–100 cm
medium_first_year_2: medium first-year ice, 100–120 cm
thick_first_year: thick first-year ice
second_year: second-year ice
light_multi_year: light multi-year ice
heavy_multi_year: heavy multi-year ice

# Escort notations.
preliminary: preliminary
final: final

# Port calls.
arrival: arrival
departure: departure
flood: flood
ebb: ebb
port: port
starboard: starboard
oil: oil
ballast: empty and not gas-free
gas_free: gas-free

# Shells and girders.
cylinder: cylinder
cone: cone
elliptical_head: elliptical head
hemispherical_head: hemispherical head
flat_cover: flat cover
pipe: pipe
forging: forging or bar
internal: inside
external: outside
carbon_steel: carbon steel
austenitic_steel: austenitic steel
aluminium: aluminium alloy
titanium: titanium alloy
round: round
sharp: sharp
conventional: conventional
asd_stern: azimuth stern drive, towing over the stern
asd_bow: azimuth stern drive, towing over the bow
tractor_stern: tractor, towing over the stern
tractor_bow: tractor, towing over the bow
stiffener: stiffener
plate: plate
corner: hard corner
flat: flat bar
tee: tee
angle: angle

# Words that rules use as values, keys and subjects.
any: any
early: early
usual: usual
late: late
given: given
curve: curve
scaled: scaled
approximated: approximated
estimate: estimate
table: table
frames: the frames as given
declared: as declared
class: the class
frame: frame
class_load: load of the class
annex_ii: Annex II
normal: normal
elevated: elevated
special: special
opened: opened
passed: passed
stopped: stopped
model: model
trial: trial
deep: deep draught
high_sided: high-sided
thruster: with a thruster
no_thruster: without a thruster
hogging: hogging
sagging: sagging

# Classes and categories, whose names are the same in both languages.
none: none
Ice1: Ice1
Ice2: Ice2
Ice3: Ice3
Arc4: Arc4
Arc5: Arc5
Arc6: Arc6
Arc7: Arc7
Arc8: Arc8
Arc9: Arc9
Icebreaker6: Icebreaker6
Icebreaker7: Icebreaker7
Icebreaker8: Icebreaker8
Icebreaker9: Icebreaker9
IC: IC
IB: IB
IA: IA
IA Super: IA Super
PC1: PC1
PC2: PC2
PC3: PC3
PC4: PC4
PC5: PC5
PC6: PC6
PC7: PC7
A: A
B: B
C: C

# Corrections to a year's fuel or distance, for the CII.
ice: ice conditions
safety: safety
sts: ship-to-ship transfer
reefers: refrigerated containers
cargo_cooling: cargo cooling
electric_pumps: electric cargo pumps
boiler: boiler
engine_pumps: engine-driven cargo pumps

# Gas compressors.
low_pressure: low pressure
high_pressure: high pressure

# Profiles of frames.
flat_bar: flat bar
bulb: bulb flat

# Fuels in a report for the EU, their origins and what burns them.
biodiesel: biodiesel (FAME)
hvo: hydrotreated vegetable oil (HVO)
hydrogen: hydrogen
ammonia: ammonia
fossil: fossil
bio: biofuel
rfnbo: renewable, non-biological (RFNBO)
otto_medium: dual-fuel engine, Otto cycle, medium speed
otto_slow: dual-fuel engine, Otto cycle, slow speed
diesel_slow: dual-fuel engine, Diesel cycle, slow speed
lean_burn: lean-burn spark-ignited engine
fuel_cell: fuel cell
displacement_t: displacement
downflooding_deg: angle of flooding
scope: the ship is outside the scope of the EEDI
no_required: there is no required index
dates: the dates do not allow it
above: above the required index
slip: a suspected mistake in the figure
unlimited: without a power limit
limited: at the limited power
bow_intermediate: bow intermediate
vertical: vertical
icebreaking: icebreaking
standard: standard
alternative: alternative
