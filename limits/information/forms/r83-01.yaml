title: Essential characteristics of the engine and information concerning the conduct of tests
source: UN Regulation 83, 01 series, Annex 1, with the particulars of paragraph 3.2 and Annex 2
choices: {fuel: [leaded_petrol, unleaded_petrol, diesel]}
laws_words: {Supercharger: Pressure charger, supercharger: pressure charger, rpm: min⁻¹}
sections:
  general:
    title: Vehicle and manufacturer
    source: Annex 2
    rows:
      - {item: 1, ask: category}
      - {item: 2, ask: fuel}
      - {item: 3, ask: make}
      - {item: 4, ask: [type, commercial_description]}
      - {item: 5, ask: [manufacturer_name, manufacturer_address]}
      - {item: 6, ask: [representative_name, representative_address]}
      - {item: 8, ask: unladen_mass_kg}
      - {item: 9, ask: max_mass_kg}
      - {item: 10, ask: seats}
      - {item: 11, ask: off_road}
      - source: Annex 10
        ask: [front_and_rear_driven, all_wheels_driven, differential_lock, gradient_pct, front_angle_deg,
              rear_angle_deg, ramp_angle_deg, front_clearance_mm, rear_clearance_mm, middle_clearance_mm]
      - {ask: [wheels, max_speed_kmh], source: Paragraph 1.1}
      - {item: 20, ask: mark_position}
      - {item: 24, ask: engine_photograph}
  transmission:
    title: Transmission and tyres
    source: Annex 2
    rows:
      - {item: 12.1, ask: [transmission, automatic_gearbox_data]}
      - {ask: clutch_speed_rpm, source: "Annex 5, 2.5.2.5"}
      - {item: 12.2, ask: gear_count}
      - {item: 12.3, ask: [speeds_at_1000_rpm_kmh, final_drive_ratio, tyre_dimensions, tyre_circumference_mm, wheel_drive, all_wheel_drive]}
  engine:
    title: Engine
    source: Annex 1
    rows:
      - {item: 1.1, ask: engine_make}
      - {item: 1.1.1, ask: engine_code}
      - {item: 1.2.1.1, ask: [ignition, strokes, crankcase_compression]}
      - {item: 1.2.1.2, ask: [cylinders, cylinder_arrangement, firing_order]}
      - {item: 1.2.1.2.1, ask: bore_mm}
      - {item: 1.2.1.2.2, ask: stroke_mm}
      - {item: 1.2.1.3, ask: engine_capacity_cm3}
      - {item: 1.2.1.4, ask: compression_ratio}
      - {item: 1.2.1.5, ask: combustion_chamber}
      - {item: 1.2.1.6, ask: [idle_speed_rpm, idle_speed_tolerance]}
      - {item: 1.2.1.7, ask: idle_co_pct}
      - {item: 1.2.1.8, ask: [max_power_kw, max_power_speed_rpm]}
      - {item: 1.2.2, ask: engine_fuel}
      - {item: 1.2.3, ask: octane_number}
  fuel-feed:
    title: Fuel feed
    source: Annex 1
    rows:
      - {item: 1.2.4.1, ask: carburettor}
      - {item: 1.2.4.1.1, ask: carburettor_make}
      - {item: 1.2.4.1.2, ask: carburettor_type}
      - {item: 1.2.4.1.3, ask: carburettor_count}
      - {item: 1.2.4.1.4, heading: Adjustments}
      - {item: 1.2.4.1.4.1, ask: carburettor_jets}
      - {item: 1.2.4.1.4.2, ask: carburettor_venturis}
      - {item: 1.2.4.1.4.3, ask: carburettor_float_level}
      - {item: 1.2.4.1.4.4, ask: carburettor_float_mass}
      - {item: 1.2.4.1.4.5, ask: carburettor_float_needle}
      - {item: 1.2.4.1.5, ask: choke}
      - {item: 1.2.4.1.5.1, ask: choke_principle}
      - {item: 1.2.4.1.5.2, ask: choke_settings}
      - {item: 1.2.4.2, ask: diesel_injection}
      - {item: 1.2.4.2.1, ask: diesel_injection_description}
      - {item: 1.2.4.2.2, ask: [diesel_injection_principle, direct_injection]}
      - {item: 1.2.4.2.3, heading: Injection pump}
      - {item: 1.2.4.2.3.1, ask: injection_pump_make}
      - {item: 1.2.4.2.3.2, ask: injection_pump_type}
      - {item: 1.2.4.2.3.3, ask: injection_pump_delivery}
      - {item: 1.2.4.2.3.4, ask: diesel_injection_timing}
      - {item: 1.2.4.2.3.5, ask: injection_advance_curve}
      - {item: 1.2.4.2.3.6, ask: injection_pump_calibration}
      - {item: 1.2.4.2.4, heading: Governor}
      - {item: 1.2.4.2.4.1, ask: governor_type}
      - {item: 1.2.4.2.4.2.1, ask: cut_off_under_load_rpm}
      - {item: 1.2.4.2.4.2.2, ask: cut_off_without_load_rpm}
      - {item: 1.2.4.2.4.3, ask: governor_idle_speed_rpm}
      - {item: 1.2.4.2.5, heading: Injectors}
      - {item: 1.2.4.2.5.1, ask: diesel_injector_make}
      - {item: 1.2.4.2.5.2, ask: diesel_injector_type}
      - {item: 1.2.4.2.5.3, ask: diesel_injector_pressure_kpa}
      - {item: 1.2.4.2.6, heading: Cold start system}
      - {item: 1.2.4.2.6.1, ask: diesel_cold_start_make}
      - {item: 1.2.4.2.6.2, ask: diesel_cold_start_type}
      - {item: 1.2.4.2.6.3, ask: diesel_cold_start_description}
      - {item: 1.2.4.2.7, heading: Auxiliary starting aid}
      - {item: 1.2.4.2.7.1, ask: starting_aid_make}
      - {item: 1.2.4.2.7.2, ask: starting_aid_type}
      - {item: 1.2.4.2.7.3, ask: starting_aid_description}
      - {item: 1.2.4.3, ask: petrol_injection}
      - {item: 1.2.4.3.1, ask: petrol_injection_description}
      - item: 1.2.4.3.2
        ask: [petrol_injection_principle, injection_control_unit, injection_fuel_regulator, injection_air_flow_sensor,
              injection_fuel_distributor, injection_pressure_regulator, injection_microswitch, injection_idle_screw,
              injection_throttle_housing, injection_water_sensor, injection_air_switch, injection_interference_protection]
      - {item: 1.2.4.3.3, ask: petrol_injection_make}
      - {item: 1.2.4.3.4, ask: petrol_injection_type}
      - {item: 1.2.4.3.5, ask: petrol_injector_pressure_kpa}
      - {item: 1.2.4.3.6, ask: petrol_injection_timing}
      - {item: 1.2.4.3.7, heading: Cold start system}
      - {item: 1.2.4.3.7.1, ask: petrol_cold_start_principle}
      - {item: 1.2.4.3.7.2, ask: petrol_cold_start_settings}
      - {item: 1.2.4.4, heading: Feed pump}
      - {item: 1.2.4.4.1, ask: feed_pump_pressure_kpa}
  ignition:
    title: Ignition
    source: Annex 1
    rows:
      - {item: 1.2.5.1, ask: ignition_make}
      - {item: 1.2.5.2, ask: ignition_type}
      - {item: 1.2.5.3, ask: ignition_principle}
      - {item: 1.2.5.4, ask: ignition_advance_curve}
      - {item: 1.2.5.5, ask: ignition_timing}
      - {item: 1.2.5.6, ask: contact_point_gap}
      - {item: 1.2.5.7, ask: dwell_angle}
      - {item: 1.2.5.8, heading: Spark plugs}
      - {item: 1.2.5.8.1, ask: spark_plug_make}
      - {item: 1.2.5.8.2, ask: spark_plug_type}
      - {item: 1.2.5.8.3, ask: spark_plug_gap_mm}
      - {item: 1.2.5.9, heading: Ignition coil}
      - {item: 1.2.5.9.1, ask: ignition_coil_make}
      - {item: 1.2.5.9.2, ask: ignition_coil_type}
      - {item: 1.2.5.10, heading: Ignition condenser}
      - {item: 1.2.5.10.1, ask: ignition_condenser_make}
      - {item: 1.2.5.10.2, ask: ignition_condenser_type}
  intake-and-exhaust:
    title: Cooling, intake, exhaust, valves and lubricant
    source: Annex 1
    rows:
      - {item: 1.2.6, ask: cooling}
      - {item: 1.2.7, heading: Intake system}
      - {item: 1.2.7.1, ask: supercharger}
      - {item: 1.2.7.1.1, ask: supercharger_make}
      - {item: 1.2.7.1.2, ask: supercharger_type}
      - {item: 1.2.7.1.3, ask: supercharger_description}
      - {item: 1.2.7.2, ask: intercooler}
      - {item: 1.2.7.3, ask: inlet_pipes}
      - {item: 1.2.7.3.1, ask: intake_manifold}
      - {item: 1.2.7.3.2, ask: air_filter}
      - {item: 1.2.7.3.2.1, ask: air_filter_make}
      - {item: 1.2.7.3.2.2, ask: air_filter_type}
      - {item: 1.2.7.3.3, ask: intake_silencer}
      - {item: 1.2.7.3.3.1, ask: intake_silencer_make}
      - {item: 1.2.7.3.3.2, ask: intake_silencer_type}
      - {item: 1.2.8, heading: Exhaust system}
      - {item: 1.2.8.1, ask: exhaust_system}
      - {item: 1.2.9, heading: Valve timing or equivalent data}
      - {item: 1.2.9.1, ask: valve_timing}
      - {item: 1.2.9.2, ask: valve_setting_ranges}
      - {item: 1.2.10, heading: Lubricant used}
      - {item: 1.2.10.1, ask: lubricant_make}
      - {item: 1.2.10.2, ask: lubricant_type}
  pollution-control:
    title: Measures taken against air pollution
    source: Annex 1
    rows:
      - {item: 1.2.11.1, ask: crankcase_recycling}
      - {item: 1.2.11.2.1, ask: catalyst}
      - {item: 1.2.11.2.1.1, ask: [catalyst_count, catalyst_elements]}
      - {item: 1.2.11.2.1.2, ask: [catalyst_shape, catalyst_volume_l]}
      - {item: 1.2.11.2.1.3, ask: catalytic_action}
      - {item: 1.2.11.2.1.4, ask: precious_metal_g}
      - {item: 1.2.11.2.1.5, ask: precious_metal_ratio}
      - {item: 1.2.11.2.1.6, ask: catalyst_substrate}
      - {item: 1.2.11.2.1.7, ask: catalyst_cell_density}
      - {item: 1.2.11.2.1.8, ask: catalyst_casing}
      - {item: 1.2.11.2.1.9, ask: catalyst_location}
      - {item: 1.2.11.2.1.10, ask: oxygen_sensor_type}
      - {item: 1.2.11.2.1.10.1, ask: oxygen_sensor_location}
      - {item: 1.2.11.2.1.10.2, ask: oxygen_sensor_range}
      - {item: 1.2.11.2.2, ask: air_injection}
      - {item: 1.2.11.2.2.1, ask: air_injection_type}
      - {item: 1.2.11.2.3, ask: egr}
      - {item: 1.2.11.2.3.1, ask: egr_characteristics}
      - {item: 1.2.11.2.4, ask: [evaporative_control, carbon_canister, fuel_tank]}
      - {item: 1.2.11.2.5, ask: particulate_trap}
      - {item: 1.2.11.2.5.1, ask: particulate_trap_shape}
      - {item: 1.2.11.2.5.2, ask: particulate_trap_type}
      - {item: 1.2.11.2.5.3, ask: particulate_trap_location}
      - {item: 1.2.11.2.5.4, ask: particulate_trap_regeneration}
      - {item: 1.2.11.2.6, ask: other_devices}
      - {ask: [filler_inlet, filler_marking], source: Paragraph 3.2.6}
  families:
    title: Families
    source: Paragraphs 7.6 and 7.7
    rows:
      - source: Paragraph 7.6
        ask: [evaporative_family, fuel_metering, tank_shape, tank_material, tank_volume_l, relief_valve_setting,
              hose_material, hose_cross_section, hose_length_m, vapour_separator, separator_accepted, vapour_storage,
              vapour_purging, carburettor_chamber_ml, carburettor_venting]
      - source: Paragraph 7.7
        ask: [durability_family, valves, fuel_system, combustion_cycle, catalyst_inlet_temperature_k]
  approval:
    title: Approval sought
    source: Annex 1
    rows:
      - {ask: approval_a, source: Paragraph 7.4}
      - {ask: [basis, evidence_reference, annual_production, evidence], source: Paragraphs 1.5 and 5}
      - {ask: route, source: Paragraph 13.1}
      - {item: 2.1, heading: Information for the tests of Annex 4A}
      - {item: 2.1.1, ask: gear_change_points}
      - {item: 2.1.2, ask: cold_start_procedure}
      - {ask: other_approvals, source: Paragraph 3.2.7}
