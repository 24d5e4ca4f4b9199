title: Information document
source: Directive 72/306/EEC, Annex I, Appendix 1 and its addendum
choices: {fuel: [diesel]}
laws_words: {Supercharger: Pressure charger, supercharger: pressure charger, rpm: min⁻¹}
sections:
  general:
    title: General
    source: Appendix 1
    rows:
      - {item: 0.1, ask: make}
      - {item: 0.2, ask: [type, commercial_description]}
      - {item: 0.3, ask: type_identification}
      - {item: 0.3.1, ask: type_identification_location}
      - {item: 0.4, ask: category}
      - {ask: [wheels, max_speed_kmh], source: Article 1}
      - {item: 0.5, ask: [manufacturer_name, manufacturer_address]}
      - {item: 0.8, ask: assembly_plants}
      - {item: 1.1, ask: vehicle_photographs}
  engine:
    title: Engine
    source: Appendix 1
    rows:
      - {item: 3.1, ask: engine_make}
      - {item: 3.1.1, ask: engine_code}
      - {ask: fuel, source: "Annex I, 1.2"}
      - {item: 3.2.1.1, ask: [ignition, strokes]}
      - {item: 3.2.1.2, ask: [cylinders, cylinder_arrangement]}
      - {item: 3.2.1.2.1, ask: bore_mm}
      - {item: 3.2.1.2.2, ask: stroke_mm}
      - {item: 3.2.1.2.3, ask: firing_order}
      - {item: 3.2.1.3, ask: engine_capacity_cm3}
      - {item: 3.2.1.4, ask: compression_ratio}
      - {item: 3.2.1.5, ask: combustion_chamber}
      - {item: 3.2.1.6, ask: [idle_speed_rpm, idle_speed_tolerance]}
      - {item: 3.2.1.8, ask: [max_power_kw, max_power_speed_rpm]}
      - {item: 3.2.1.9, ask: max_engine_speed_rpm}
  fuel-feed:
    title: Fuel feed
    source: Appendix 1
    rows:
      - {item: 3.2.4.2, ask: diesel_injection}
      - {item: 3.2.4.2.1, ask: diesel_injection_description}
      - {item: 3.2.4.2.2, ask: [diesel_injection_principle, direct_injection]}
      - {item: 3.2.4.2.3, heading: Injection pump}
      - {item: 3.2.4.2.3.1, ask: injection_pump_make}
      - {item: 3.2.4.2.3.2, ask: injection_pump_type}
      - {item: 3.2.4.2.3.3, ask: injection_pump_delivery}
      - {item: 3.2.4.2.3.4, ask: diesel_injection_timing}
      - {item: 3.2.4.2.3.5, ask: injection_advance_curve}
      - {item: 3.2.4.2.3.6, ask: injection_pump_calibration}
      - {item: 3.2.4.2.4, heading: Governor}
      - {item: 3.2.4.2.4.1, ask: governor_type}
      - {item: 3.2.4.2.4.2.1, ask: cut_off_under_load_rpm}
      - {item: 3.2.4.2.4.2.2, ask: cut_off_without_load_rpm}
      - {item: 3.2.4.2.5, heading: Injection piping}
      - {item: 3.2.4.2.5.1, ask: injection_pipe_length_mm}
      - {item: 3.2.4.2.5.2, ask: injection_pipe_diameter_mm}
      - {item: 3.2.4.2.6, heading: Injectors}
      - {item: 3.2.4.2.6.1, ask: diesel_injector_make}
      - {item: 3.2.4.2.6.2, ask: diesel_injector_type}
      - {item: 3.2.4.2.6.3, ask: diesel_injector_pressure_kpa}
      - {item: 3.2.4.2.7, heading: Cold start system}
      - {ask: cold_start_device, source: "Annex I, 5.2"}
      - {item: 3.2.4.2.7.1, ask: diesel_cold_start_make}
      - {item: 3.2.4.2.7.2, ask: diesel_cold_start_type}
      - {item: 3.2.4.2.7.3, ask: diesel_cold_start_description}
      - {item: 3.2.4.2.9, heading: Electronic control unit}
      - {item: 3.2.4.2.9.1, ask: diesel_control_unit_make}
      - {item: 3.2.4.2.9.2, ask: diesel_control_unit_description}
      - {item: 3.2.4.4, heading: Feed pump}
      - {item: 3.2.4.4.1, ask: feed_pump_pressure_kpa}
  intake-and-exhaust:
    title: Cooling, intake, exhaust and valves
    source: Appendix 1
    rows:
      - {item: 3.2.7, ask: cooling}
      - {item: 3.2.8, heading: Intake system}
      - {item: 3.2.8.1, ask: supercharger}
      - {item: 3.2.8.1.1, ask: supercharger_make}
      - {item: 3.2.8.1.2, ask: supercharger_type}
      - {item: 3.2.8.1.3, ask: supercharger_description}
      - {ask: supercharger_disengageable, source: "Annex III, 2.2"}
      - {item: 3.2.8.2, ask: intercooler}
      - {item: 3.2.8.3, ask: [intake_depression_min_kpa, intake_depression_max_kpa]}
      - {item: 3.2.8.4, ask: inlet_pipes}
      - {item: 3.2.8.4.1, ask: intake_manifold}
      - {item: 3.2.8.4.2, ask: air_filter}
      - {item: 3.2.8.4.2.1, ask: air_filter_make}
      - {item: 3.2.8.4.2.2, ask: air_filter_type}
      - {item: 3.2.8.4.3, ask: intake_silencer}
      - {item: 3.2.8.4.3.1, ask: intake_silencer_make}
      - {item: 3.2.8.4.3.2, ask: intake_silencer_type}
      - {item: 3.2.9, heading: Exhaust system}
      - {item: 3.2.9.1, ask: exhaust_manifold}
      - {item: 3.2.9.2, ask: exhaust_system}
      - {item: 3.2.9.3, ask: exhaust_back_pressure_kpa}
      - {item: 3.2.10, ask: port_areas}
      - {item: 3.2.11, heading: Valve timing or equivalent data}
      - {item: 3.2.11.1, ask: valve_timing}
      - {item: 3.2.11.2, ask: valve_setting_ranges}
  pollution-control:
    title: Measures taken against air pollution
    source: Appendix 1
    rows:
      - {item: 3.2.12.2.1, ask: catalyst}
      - {item: 3.2.12.2.1.1, ask: [catalyst_count, catalyst_elements]}
      - {item: 3.2.12.2.1.2, ask: [catalyst_shape, catalyst_volume_l]}
      - {item: 3.2.12.2.1.3, ask: catalytic_action}
      - {item: 3.2.12.2.1.4, ask: precious_metal_g}
      - {item: 3.2.12.2.1.5, ask: precious_metal_ratio}
      - {item: 3.2.12.2.1.6, ask: catalyst_substrate}
      - {item: 3.2.12.2.1.7, ask: catalyst_cell_density}
      - {item: 3.2.12.2.1.8, ask: catalyst_casing}
      - {item: 3.2.12.2.1.9, ask: catalyst_location}
      - {item: 3.2.12.2.4, ask: egr}
      - {item: 3.2.12.2.4.1, ask: egr_characteristics}
      - {item: 3.2.12.2.6, ask: particulate_trap}
      - {item: 3.2.12.2.6.1, ask: particulate_trap_shape}
      - {item: 3.2.12.2.6.2, ask: particulate_trap_type}
      - {item: 3.2.12.2.6.3, ask: particulate_trap_location}
      - {item: 3.2.12.2.6.4, ask: particulate_trap_regeneration}
      - {item: 3.2.12.2.7, ask: other_devices}
      - {item: 3.2.13, ask: symbol_location}
  transmission:
    title: Transmission
    source: Appendix 1
    rows:
      - {item: 4.3, ask: flywheel_inertia}
      - {item: 4.3.1, ask: additional_inertia}
  test-conditions:
    title: Lubricant and engine performance
    source: Addendum to Appendix 1
    rows:
      - {item: 1, heading: Lubricant used}
      - {item: 1.1, ask: lubricant_make}
      - {item: 1.2, ask: lubricant_type}
      - {item: 2, heading: Engine performances}
      - {item: 2.1, ask: power_speeds_rpm}
      - {item: 2.1.1, ask: bench_power_kw}
      - {item: 2.1.2, ask: wheel_power_kw}
