based_on: r83-01
title: Information document
source: Directive 70/220/EEC in its last form, with the items of UN Regulation 83 and Directive 72/306/EEC
note: >-
  The Directive's own information document was not seen. The nearest ones stand in for it: the general items
  are those of Directive 72/306/EEC, whose certificate has the same form, and the engine is described as in
  Annex 1 of UN Regulation 83. The items on gas and on-board diagnostics have no number for that reason.
choices: {fuel: [unleaded_petrol, diesel, lpg, ng]}
renamed: {Annex 1: "R83, Annex 1", Annex 2: "R83, Annex 2", "Annex 5, 2.5.2.5": "R83, Annex 5, 2.5.2.5",
          Paragraph 3.2.6: "R83, 3.2.6"}
without: [families]
sections:
  general:
    title: Vehicle and manufacturer
    source: 72/306, Appendix 1
    rows:
      - {item: 0.1, ask: make}
      - {item: 0.2, ask: [type, commercial_description]}
      - {item: 0.3, ask: type_identification}
      - {item: 0.3.1, ask: type_identification_location}
      - {item: 0.4, ask: category}
      - {item: 0.5, ask: [manufacturer_name, manufacturer_address]}
      - {item: 0.8, ask: assembly_plants}
      - {item: 1.1, ask: vehicle_photographs}
      - source: R83, Annex 2
        ask: [representative_name, representative_address, fuel, second_fuel, unladen_mass_kg, max_mass_kg,
              seats, wheels, max_speed_kmh, off_road]
      - source: R83, Annex 10
        ask: [front_and_rear_driven, all_wheels_driven, differential_lock, gradient_pct, front_angle_deg,
              rear_angle_deg, ramp_angle_deg, front_clearance_mm, rear_clearance_mm, middle_clearance_mm]
  approval:
    title: Gas and on-board diagnostics
    source: Annex I
    rows:
      - {ask: [gas_fuel, gas_system, gas_system_approval, gas_changeover]}
      - {ask: [obd_description, obd_indicator, obd_monitored_components, obd_codes]}
      - {ask: other_approvals}
