title: Essential characteristics of the engine and information concerning the conduct of tests
source: Directive 70/220/EEC as amended by 78/665/EEC, Annex II, with the particulars of Annex VIII
note: >-
  The numbers of items 3.2.1.5 to 3.2.2.2.3 are partly lost in the scan of Annex II, and are read from the
  order of the items.
choices: {fuel: [leaded_petrol, unleaded_petrol]}
sections:
  general:
    title: Vehicle and manufacturer
    source: Annex VIII
    rows:
      - {item: 1, ask: make}
      - {item: 2, ask: [type, commercial_description]}
      - {item: 3, ask: [manufacturer_name, manufacturer_address]}
      - {item: 4, ask: [representative_name, representative_address]}
      - {ask: [category, fuel], source: "Annex I, 3.2.1.1"}
      - {item: 5, ask: unladen_mass_kg}
      - {item: 6, ask: max_mass_kg}
      - {ask: [wheels, max_speed_kmh], source: Article 1}
      - {item: 13, ask: engine_photograph}
  transmission:
    title: Gearbox and tyres
    source: Annex VIII
    rows:
      - {item: 7.1, ask: transmission}
      - {ask: clutch_speed_rpm, source: "Annex IV, 1.5.2.5"}
      - {item: 7.2, ask: gear_count}
      - {item: 7.3, ask: [speeds_at_1000_rpm_kmh, gear_ratios, final_drive_ratio, tyre_dimensions, tyre_circumference_mm]}
      - {ask: [wheel_drive, all_wheel_drive], source: "Annex III, 4.1.3.1"}
  engine:
    title: Engine and anti-pollution devices
    source: Annex II
    rows:
      - {item: 1, heading: Description of engine}
      - {item: 1.1, ask: engine_make}
      - {item: 1.2, ask: engine_code}
      - {item: 1.3, ask: [ignition, strokes, crankcase_compression]}
      - {item: 1.4, ask: [cylinders, cylinder_arrangement]}
      - {item: 1.5, ask: bore_mm}
      - {item: 1.6, ask: stroke_mm}
      - {item: 1.7, ask: engine_capacity_cm3}
      - {item: 1.8, ask: compression_ratio}
      - {ask: combustion_chamber, source: "Annex I, 2.1.2"}
      - {item: 1.9, ask: cooling}
      - {item: 1.10, ask: [supercharger, supercharger_description]}
      - {item: 1.11, ask: crankcase_recycling}
      - {item: 1.12, ask: [air_filter, air_filter_make, air_filter_type]}
      - {item: 2, ask: other_devices}
      - {ask: catalyst, source: "Annex III, 2.1.7"}
  fuel-feed:
    title: Air intake and fuel feed
    source: Annex II
    rows:
      - {item: 3.1, ask: inlet_pipes}
      - {item: 3.2, heading: Fuel feed}
      - {item: 3.2.1, ask: [carburettor, carburettor_count]}
      - {item: 3.2.1.1, ask: carburettor_make}
      - {item: 3.2.1.2, ask: carburettor_type}
      - {item: 3.2.1.3, heading: Adjustments}
      - {item: 3.2.1.3.1, ask: carburettor_jets}
      - {item: 3.2.1.3.2, ask: carburettor_venturis}
      - {item: 3.2.1.3.3, ask: carburettor_float_level}
      - {item: 3.2.1.3.4, ask: carburettor_float_mass}
      - {item: 3.2.1.3.5, ask: [carburettor_float_needle, carburettor_delivery_curve]}
      - {item: 3.2.1.3.6, ask: idling_system}
      - {item: 3.2.1.4, ask: [choke, choke_settings]}
      - {item: 3.2.1.5, ask: feed_pump_pressure_kpa}
      - {item: 3.2.2, ask: [petrol_injection, petrol_injection_description]}
      - {item: 3.2.2.1.1, ask: petrol_injection_make}
      - {item: 3.2.2.1.2, ask: petrol_injection_type}
      - {item: 3.2.2.1.3, ask: petrol_injection_delivery}
      - {item: 3.2.2.2.1, ask: petrol_injector_make}
      - {item: 3.2.2.2.2, ask: petrol_injector_type}
      - {item: 3.2.2.2.3, ask: petrol_injector_pressure_kpa}
  ignition:
    title: Valve timing, ignition and exhaust
    source: Annex II
    rows:
      - {item: 4, heading: Valve timing}
      - {item: 4.1, ask: valve_timing}
      - {item: 4.2, ask: valve_setting_ranges}
      - {item: 5.1, heading: Distributor}
      - {item: 5.1.1, ask: ignition_make}
      - {item: 5.1.2, ask: ignition_type}
      - {item: 5.1.3, ask: ignition_advance_curve}
      - {item: 5.1.4, ask: ignition_timing}
      - {item: 5.1.5, ask: contact_point_gap}
      - {item: 6, ask: exhaust_system}
  test-conditions:
    title: Test conditions and engine performance
    source: Annex II
    rows:
      - {item: 7, heading: Additional information on test conditions}
      - {item: 7.1.1, ask: lubricant_make}
      - {item: 7.1.2, ask: lubricant_type}
      - {item: 7.2.1, ask: spark_plug_make}
      - {item: 7.2.2, ask: spark_plug_type}
      - {item: 7.2.3, ask: spark_plug_gap_mm}
      - {item: 7.3.1, ask: ignition_coil_make}
      - {item: 7.3.2, ask: ignition_coil_type}
      - {item: 7.4.1, ask: ignition_condenser_make}
      - {item: 7.4.2, ask: ignition_condenser_type}
      - {item: 8, heading: Engine performances}
      - {item: 8.1, ask: [idle_speed_rpm, idle_speed_tolerance]}
      - {item: 8.1.1, ask: idle_co_pct}
      - {item: 8.2, ask: max_power_speed_rpm}
      - {item: 8.3, ask: max_power_kw}
