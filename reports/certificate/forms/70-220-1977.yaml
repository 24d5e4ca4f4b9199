# The wording of 1977 is lost where Directive 78/665/EEC replaced it. Directive 77/102/EEC still says
# "weight"; the other passages are taken from 1978 and are unconfirmed.
amends: 70-220-1978
source: Directive 70/220/EEC, as amended by Directive 77/102/EEC, Annex VII
replace:
  "5.": {number: "5.", label: Reference weight of vehicle, fact: reference_mass_kg, unit: kg}
  "6.": {number: "6.", label: Technically permissible maximum weight of vehicle, fact: max_mass_kg, unit: kg}
