# The chapters of a regime's public page, in their order, with the keys of their provisions.
limits:
  title: Limits
  keys: [type_1_limits, limit_factors, idle_limits, evaporation_limit, type_6_limits, smoke_limits, turbocharger_bound]
scope:
  title: Scope and classes
  keys: [outside_scope, approval, class, off_road_definition, reference_mass]
required:
  title: Tests, routes and design
  keys: [required_tests, routes, evidence, design_features, cautions, obd]
settings:
  title: Dynamometer settings
  keys: [inertia, dynamometer, dynamometer_factor, cycle, low_powered_cycle]
decision:
  title: "Type I: the number of tests"
  keys: [decision, ten_tests, no_ten_tests, gas_reference_fuels]
conditions:
  title: "Type I: conditions of a run"
  keys: [cell_temperature, cell_humidity, run_conditions]
calculation:
  title: "Type I: calculation"
  keys:
    [humidity, pump_volume, whole_exhaust_volume, dilution_factor, background_correction, densities, hc_recording,
     particulates, run_total, phase_weights]
idle:
  title: "Types II and III: idle and crankcase"
  keys: [idle_correction, idle_speed_range, high_idle, crankcase_pressure, crankcase_loss, crankcase_weights]
evaporation:
  title: "Type IV: evaporation"
  keys: [enclosure, hot_soak_temperature, type_4_conditions]
durability:
  title: "Type V: durability"
  keys: [deterioration_factors, own_deterioration_factors, ageing]
cold:
  title: "Type VI: low temperature"
  keys: [type_6, type_6_cell_temperature, type_6_conditions]
smoke:
  title: Smoke
  keys:
    [laboratory_factor, steady_speeds, nominal_flow, opacity, both_supercharger_states, free_acceleration,
     corrected_coefficient]
marks:
  title: Marks on the vehicle
  keys: [approval_mark, absorption_symbol]
extension:
  title: Extension
  keys:
    [extension_base, extension_differences, extension_mass, extension_gearing, extension_category,
     evaporative_family, durability_family, factor_replacement]
production:
  title: Conformity of production
  keys:
    [production, sequential_known_deviation, sequential_unknown_deviation, production_evaporation, end_of_line,
     production_smoke]
