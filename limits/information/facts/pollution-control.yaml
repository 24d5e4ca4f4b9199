# Measures taken against air pollution.
crankcase_recycling: {label: Device for recycling crankcase gases, kind: description, drawings: allowed}
catalyst:
  label: Catalytic converter
  kind: choice
  needed: true
  choices: {none: "No", oxidising: "Yes, oxidising", three_way: "Yes, three-way"}
catalyst_count: {label: Number of catalytic converters, kind: count, when: &catalyst {catalyst: [oxidising, three_way]}, needed_when: &family {durability_family: [true]}}
catalyst_elements: {label: Number of catalytic elements, kind: count, when: *catalyst, needed_when: *family}
catalyst_shape: {label: "Catalytic converter: dimensions and shape", when: *catalyst, needed_when: *family}
catalyst_volume_l: {label: "Catalytic converter: volume", kind: number, unit: l, when: *catalyst, needed_when: *family}
catalytic_action: {label: Type of catalytic action, follows: {catalyst: {oxidising: Oxidising, three_way: Three-way}}}
precious_metal_g: {label: Total charge of precious metal, kind: number, unit: g, when: *catalyst, needed_when: *family}
precious_metal_ratio:
  label: Relative concentration of the precious metals
  hint: Write 5 for five parts of platinum to one of rhodium.
  kind: number
  unit: to 1
  when: *catalyst
  needed_when: *family
catalyst_substrate: {label: Structure and material of the substrate, when: *catalyst, needed_when: *family}
catalyst_cell_density: {label: Cell density, when: *catalyst, needed_when: *family}
catalyst_casing: {label: "Catalytic converter: type of casing", when: *catalyst, needed_when: *family}
catalyst_location: {label: "Catalytic converter: position", hint: Its place and reference distances in the exhaust system., drawings: allowed, when: *catalyst}
oxygen_sensor_type: {label: "Oxygen sensor: type", when: *catalyst}
oxygen_sensor_location: {label: "Oxygen sensor: location", when: *catalyst}
oxygen_sensor_range: {label: "Oxygen sensor: control range", when: *catalyst}
air_injection: {label: Air injection, kind: yes_no, needed: true}
air_injection_type: {label: "Air injection: type", hint: Such as pulse air or air pump., when: {air_injection: [true]}, needed_when: *family}
egr: {label: Exhaust gas recirculation, kind: yes_no, needed: true}
egr_characteristics: {label: "Exhaust gas recirculation: characteristics", hint: Such as its flow., when: {egr: [true]}}
evaporative_control:
  label: Evaporative emission control system
  hint: The devices and their state of tune, with a drawing of the system.
  kind: description
  needed: true
  drawings: expected
  when: &unleaded {fuel: [unleaded_petrol]}
carbon_canister: {label: Drawing of the carbon canister, drawings: expected, when: *unleaded}
fuel_tank: {label: "Drawing of the fuel tank, with its capacity and material", drawings: expected, when: *unleaded}
particulate_trap: {label: Particulate trap, kind: yes_no, needed: true, when: {ignition: [compression]}}
particulate_trap_shape: {label: "Particulate trap: dimensions, shape and capacity", when: &trap {particulate_trap: [true]}}
particulate_trap_type: {label: "Particulate trap: type and design", when: *trap}
particulate_trap_location: {label: "Particulate trap: location", hint: Its reference distances in the exhaust system., when: *trap}
particulate_trap_regeneration: {label: "Particulate trap: method of regeneration", kind: description, drawings: allowed, when: *trap}
other_devices: {label: Other anti-pollution devices, hint: What they are and how they work., kind: description, drawings: allowed}
filler_inlet:
  label: Protection against filling with leaded petrol
  kind: choice
  needed: true
  when: *unleaded
  choices:
    restricted_orifice: The filler orifice is too narrow for a leaded-petrol nozzle
    marking: It is marked for unleaded petrol, and lead harms none of its devices
    neither: Neither
filler_marking: {label: Description of the marking, kind: description, needed: true, drawings: allowed, when: {filler_inlet: [marking]}}

obd_description: {label: On-board diagnostic system, hint: How it detects faults., kind: description, needed: true, drawings: allowed}
obd_indicator: {label: Malfunction indicator, hint: What it looks like and when it lights., kind: description, drawings: allowed}
obd_monitored_components: {label: Components that the diagnostic system monitors, kind: description, drawings: allowed}
obd_codes: {label: Diagnostic output codes and their formats, kind: description, drawings: allowed}
