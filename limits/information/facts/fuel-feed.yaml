# How the fuel reaches the engine.
carburettor: {label: Fuel feed by carburettor, kind: yes_no, needed: true, when: {fuel: [leaded_petrol, unleaded_petrol]}}
carburettor_make: {label: "Carburettor: make", when: &carburettor {carburettor: [true]}}
carburettor_type: {label: "Carburettor: type", when: *carburettor}
carburettor_count: {label: Number of carburettors, kind: count, when: *carburettor}
carburettor_jets: {label: "Carburettor: jets", tolerance: true, when: *carburettor}
carburettor_venturis: {label: "Carburettor: venturis", tolerance: true, when: *carburettor}
carburettor_float_level: {label: "Carburettor: float-chamber level", tolerance: true, when: *carburettor}
carburettor_float_mass: {label: "Carburettor: mass of the float", tolerance: true, when: *carburettor}
carburettor_float_needle: {label: "Carburettor: float needle", tolerance: true, when: *carburettor}
carburettor_delivery_curve:
  label: "Carburettor: fuel delivery against air flow"
  hint: The curve and the settings that keep to it may stand in for the adjustments above.
  drawings: allowed
  when: *carburettor
idling_system: {label: Idling system and its adjustment components, kind: description, drawings: allowed, when: *carburettor}
choke: {label: Cold start system (choke), kind: choice, choices: {manual: Manual, automatic: Automatic}, when: *carburettor}
choke_principle: {label: "Choke: operating principle", when: *carburettor}
choke_settings: {label: "Choke: operating limits and settings", tolerance: true, when: *carburettor}

petrol_injection: {label: Fuel feed by injection (positive ignition), kind: yes_no, follows: {carburettor: {true: false, false: true}}}
petrol_injection_description: {label: "Injection: description of the system", kind: description, drawings: allowed, when: &injected {petrol_injection: [true]}}
petrol_injection_principle:
  label: "Injection: working principle"
  kind: choice
  needed: true
  when: *injected
  choices:
    single_point: Intake manifold, single-point
    multi_point: Intake manifold, multi-point
    direct: Direct injection
    other: Other, as described
injection_control_unit: {label: "Control unit: type or number", when: *injected}
injection_fuel_regulator: {label: "Fuel regulator: type", when: *injected}
injection_air_flow_sensor: {label: "Air flow sensor: type", when: *injected}
injection_fuel_distributor: {label: "Fuel distributor: type", when: *injected}
injection_pressure_regulator: {label: "Pressure regulator: type", when: *injected}
injection_microswitch: {label: "Microswitch: type", when: *injected}
injection_idle_screw: {label: "Idle adjusting screw: type", when: *injected}
injection_throttle_housing: {label: "Throttle housing: type", when: *injected}
injection_water_sensor: {label: "Water temperature sensor: type", when: *injected}
injection_air_switch: {label: "Air temperature switch: type", when: *injected}
injection_interference_protection: {label: Protection from electromagnetic interference, drawings: allowed, when: *injected}
petrol_injection_make: {label: "Injection: make", when: *injected}
petrol_injection_type: {label: "Injection: type", when: *injected}
petrol_injection_delivery: {label: "Injection pump: delivery", tolerance: true, drawings: allowed, when: *injected}
petrol_injector_make: {label: "Injectors: make", when: *injected}
petrol_injector_type: {label: "Injectors: type", when: *injected}
petrol_injector_pressure_kpa: {label: "Injectors: opening pressure", unit: kPa, tolerance: true, drawings: allowed, when: *injected}
petrol_injection_timing: {label: Injection timing, when: *injected}
petrol_cold_start_principle: {label: "Cold start system: operating principle", when: *injected}
petrol_cold_start_settings: {label: "Cold start system: operating limits and settings", tolerance: true, when: *injected}

diesel_injection: {label: Fuel feed by injection (compression ignition), kind: yes_no, when: &diesel {ignition: [compression]}, follows: {fuel: {diesel: true}}}
diesel_injection_description: {label: "Injection: description of the system", kind: description, drawings: allowed, when: *diesel}
diesel_injection_principle:
  label: "Injection: working principle"
  kind: choice
  needed: true
  when: *diesel
  choices: {direct: Direct injection, pre_chamber: Pre-chamber, swirl_chamber: Swirl chamber}
direct_injection:
  label: Direct injection
  kind: yes_no
  follows: {diesel_injection_principle: {direct: true, pre_chamber: false, swirl_chamber: false}}
injection_pump_make: {label: "Injection pump: make", when: *diesel}
injection_pump_type: {label: "Injection pump: type", when: *diesel}
injection_pump_delivery:
  label: "Injection pump: maximum fuel delivery"
  hint: In mm³ for each stroke or cycle at a stated pump speed, or attach the characteristic diagram.
  tolerance: true
  drawings: allowed
  when: *diesel
diesel_injection_timing: {label: Injection timing, tolerance: true, when: *diesel}
injection_advance_curve: {label: Injection advance curve, tolerance: true, drawings: allowed, when: *diesel}
injection_pump_calibration: {label: "Injection pump: calibration procedure", kind: choice, choices: {test_bench: Test bench, engine: Engine}, when: *diesel}
governor_type: {label: "Governor: type", when: *diesel}
cut_off_under_load_rpm: {label: Cut-off point under load, unit: rpm, when: *diesel}
cut_off_without_load_rpm: {label: Cut-off point without load, unit: rpm, when: *diesel}
governor_idle_speed_rpm: {label: "Governor: idling speed", unit: rpm, when: *diesel}
injection_pipe_length_mm: {label: "Injection piping: length", unit: mm, when: *diesel}
injection_pipe_diameter_mm: {label: "Injection piping: internal diameter", unit: mm, when: *diesel}
diesel_injector_make: {label: "Injectors: make", when: *diesel}
diesel_injector_type: {label: "Injectors: type", when: *diesel}
diesel_injector_pressure_kpa: {label: "Injectors: opening pressure", unit: kPa, tolerance: true, drawings: allowed, when: *diesel}
cold_start_device:
  label: Cold-start device
  hint: One that supplies more fuel for a time, to help the engine start.
  kind: choice
  needed: true
  when: *diesel
  choices:
    none: None is fitted
    cannot_stay_on: It cannot act while the engine runs normally
    within_limits: The smoke stays within the limits with it on
    stops_engine: Keeping it on stops the engine
    other: It can stay on, and none of these holds
diesel_cold_start_make: {label: "Cold start system: make", when: *diesel}
diesel_cold_start_type: {label: "Cold start system: type", when: *diesel}
diesel_cold_start_description: {label: "Cold start system: description", kind: description, drawings: allowed, when: *diesel}
starting_aid_make: {label: "Auxiliary starting aid: make", when: *diesel}
starting_aid_type: {label: "Auxiliary starting aid: type", when: *diesel}
starting_aid_description: {label: "Auxiliary starting aid: description", kind: description, when: *diesel}
diesel_control_unit_make: {label: "Electronic control unit: make", when: *diesel}
diesel_control_unit_description: {label: "Electronic control unit: description of the system", kind: description, drawings: allowed, when: *diesel}

gas_fuel:
  label: Gaseous fuel
  kind: choice
  choices: {lpg: LPG, ng: Natural gas}
  follows: {fuel: {lpg: lpg, ng: ng}, second_fuel: {lpg: lpg, ng: ng}}
gas_system: {label: Gas fuelling system, hint: "Its regulator, mixer or injectors, and control unit.", kind: description, needed: true, drawings: allowed, when: &gas {gas_fuel: [lpg, ng]}}
gas_system_approval: {label: Approval number of the gas system's components, when: *gas}
gas_changeover: {label: How the catalyst is safeguarded when the fuel is changed over, kind: description, when: {second_fuel: [lpg, ng]}}

feed_pump_pressure_kpa: {label: "Feed pump: pressure", unit: kPa, tolerance: true, drawings: allowed}
