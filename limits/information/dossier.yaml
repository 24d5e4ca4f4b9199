# Which fact feeds which key of the dossier. A group with `when` is left out unless that holds.
- at: vehicle
  keys: [category, fuel, unladen_mass_kg, max_mass_kg, seats, wheels, engine_capacity_cm3, off_road,
         all_wheel_drive, transmission, strokes, crankcase_compression, direct_injection, supercharger,
         supercharger_disengageable, catalyst, max_power_kw, max_speed_kmh, max_power_speed_rpm, idle_speed_rpm,
         clutch_speed_rpm, speeds_at_1000_rpm_kmh, approval_a, filler_inlet, cold_start_device]
- at: vehicle
  when: {second_fuel: [lpg, ng]}
  keys: [second_fuel]
- at: vehicle.off_road_features
  keys: [front_and_rear_driven, all_wheels_driven, differential_lock, gradient_pct, front_angle_deg,
         rear_angle_deg, ramp_angle_deg, front_clearance_mm, rear_clearance_mm, middle_clearance_mm]
- at: vehicle.evaporative_system
  when: {evaporative_family: [true]}
  keys: [fuel_metering, tank_shape, tank_material, tank_volume_l, relief_valve_setting, hose_material,
         hose_cross_section, hose_length_m, separator_accepted, vapour_storage, carburettor_chamber_ml,
         carburettor_venting]
  renamed: {separator: vapour_separator, purging: vapour_purging}
- at: vehicle.durability_system
  when: {durability_family: [true]}
  keys: [cylinders, valves, fuel_system, cooling, combustion_cycle, egr]
  renamed: {block: cylinder_arrangement, air_injection: air_injection_type}
- at: vehicle.durability_system.converter
  when: {durability_family: [true]}
  keys: [precious_metal_g, precious_metal_ratio]
  renamed: {converters: catalyst_count, elements: catalyst_elements, shape: catalyst_shape,
            volume_l: catalyst_volume_l, activity: catalytic_action, substrate: catalyst_substrate,
            cell_density: catalyst_cell_density, casing: catalyst_casing,
            inlet_temperature_k: catalyst_inlet_temperature_k}
- at: evidence
  when: {basis: [us_federal, stockholm, r15]}
  keys: [basis, annual_production]
  renamed: {reference: evidence_reference}
- at: tests.type_1
  when: {route: [annex_4a, over_2000_cm3, under_1400_cm3]}
  keys: [route]
