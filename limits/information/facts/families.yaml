# What lets one vehicle's evaporative or durability test stand for another's.
evaporative_family:
  label: Describe the evaporative family
  hint: Say yes if this type's evaporative test is to stand for a later variant, or another type's for this one.
  kind: yes_no
  default: false
  when: {fuel: [unleaded_petrol]}
fuel_metering:
  label: Principle of fuel metering
  when: &evaporative {evaporative_family: [true]}
  follows:
    carburettor: {true: Carburettor}
    petrol_injection_principle: &injection
      {single_point: Single-point injection, multi_point: Multi-point injection, direct: Direct injection, other: Other injection}
tank_shape: {label: Shape of the fuel tank, needed: true, when: *evaporative}
tank_material: {label: Material of the fuel tank, needed: true, when: *evaporative}
tank_volume_l: {label: Volume of the fuel tank, kind: number, unit: l, needed: true, when: *evaporative}
relief_valve_setting: {label: Setting of the tank relief valve, needed: true, when: *evaporative}
hose_material: {label: Material of the fuel hoses, needed: true, when: *evaporative}
hose_cross_section: {label: Cross-section of the fuel hoses, needed: true, when: *evaporative}
hose_length_m: {label: Length of the fuel hoses, kind: number, unit: m, needed: true, when: *evaporative}
vapour_separator: {label: Vapour and liquid separator, when: *evaporative}
separator_accepted:
  label: The technical service has accepted a separator that differs from the tested type's
  hint: If so, attach its statement.
  kind: yes_no
  default: false
  copied: false
  drawings: allowed
  when: *evaporative
vapour_storage: {label: Storage of the fuel vapour, hint: "The form, volume and substance of the trap.", needed: true, when: *evaporative}
vapour_purging: {label: Method of purging the stored vapour, needed: true, when: *evaporative}
carburettor_chamber_ml: {label: Fuel volume of the carburettor chamber, kind: number, unit: ml, needed: true, when: &carburettor {evaporative_family: [true], carburettor: [true]}}
carburettor_venting: {label: Sealing and venting of the carburettor, needed: true, when: *carburettor}

durability_family:
  label: Describe the durability family
  hint: >-
    Say yes if deterioration factors measured on this type are to stand for a later variant, or another
    type's for this one. The particulars of the catalytic converter are then needed too.
  kind: yes_no
  default: false
  when: {fuel: [unleaded_petrol, diesel, lpg, ng]}
valves: {label: Number of valves, hint: In the whole engine., kind: count, least: 0, needed: true, when: &durability {durability_family: [true]}}
fuel_system:
  label: Fuel system
  when: *durability
  follows:
    carburettor: {true: Carburettor}
    petrol_injection_principle: *injection
    diesel_injection_principle: {direct: Direct injection, pre_chamber: Pre-chamber injection, swirl_chamber: Swirl-chamber injection}
    fuel: {lpg: LPG, ng: Natural gas}
combustion_cycle: {label: Combustion cycle, when: *durability, follows: {strokes: {4: Four-stroke, 2: Two-stroke}}}
catalyst_inlet_temperature_k:
  label: Temperature at the inlet of the catalytic converter
  kind: number
  unit: K
  needed: true
  when: {durability_family: [true], catalyst: [oxidising, three_way]}
