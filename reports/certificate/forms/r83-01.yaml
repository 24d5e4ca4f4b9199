title: Communication
source: UN Regulation No. 83, 01 series of amendments, Annex 2
layout: un
regulation: "83"
outcomes:
  granted: APPROVAL GRANTED
  extended: APPROVAL EXTENDED
  refused: APPROVAL REFUSED
  withdrawn: APPROVAL WITHDRAWN
  discontinued: PRODUCTION DEFINITELY DISCONTINUED
subject: of a vehicle type with regard to the emission of pollutants by the engine
letters: [A, B, C]
sections:
  - items:
      - {number: "1.", label: "Category of the vehicle type (M1, N1, etc.)", fact: category}
      - number: "2."
        label: Engine fuel requirements
        note: "2"
        fact: fuel
        options: {leaded_petrol: leaded petrol, unleaded_petrol: unleaded petrol, diesel: diesel fuel}
      - {number: "3.", label: Trade name or mark of the vehicle, fact: make}
      - number: "4."
        label: Vehicle type
        fact: type_and_description
        lines:
          - {label: Engine type, fact: engine_code}
      - {number: "5.", label: "Manufacturer's name and address", fact: manufacturer}
      - {number: "6.", label: "If applicable, name and address of manufacturer's representative", fact: representative}
      - {number: "7.", label: Engine capacity, fact: engine_capacity_cm3, unit: cm³}
      - {number: "8.", label: Unladen mass of the vehicle, fact: unladen_mass_kg, unit: kg}
      - {number: "8.1.", label: Reference mass of the vehicle, fact: reference_mass_kg, unit: kg}
      - {number: "9.", label: Maximum mass of the vehicle, fact: max_mass_kg, unit: kg}
      - {number: "10.", label: Number of seats (including the driver), fact: seats}
      - number: "11."
        label: If necessary, off-road vehicles (in conformity with the requirements of annex 10)
        note: "2"
        fact: off_road
        options: {"yes": "yes", "no": "no"}
      - {number: "12.", label: Transmission}
      - number: "12.1."
        label: Manual or automatic or continuously variable transmission
        note: "2, 3"
        fact: transmission
        options: {manual: manual, automatic: automatic, cvt: continuously variable}
        lines:
          - {label: Technical data, fact: gearbox_data, optional: true}
      - {number: "12.2.", label: Number of gear ratios, fact: gear_count}
      - number: "12.3."
        label: Transmission ratio of gearbox
        note: "2"
        lines:
          - {fact: n_over_v, optional: true}
          - {label: Final drive ratio, fact: final_drive_ratio}
          - {label: "Tyres: dimensions", fact: tyre_dimensions}
          - {label: "Tyres: dynamic rolling circumference", fact: tyre_circumference_mm, unit: mm}
          - {label: Wheel drive, note: "2", fact: wheel_drive, options: {front: front, rear: rear, all: 4 × 4}}
      - number: "12.4."
        label: Check of performance referred to in paragraph 3.1.6. of annex 4 to this Regulation
        fact: performance_check
      - {number: "13.", label: Vehicle submitted for test on, fact: submitted_on}
      - {number: "14.", label: Technical service conducting approval tests, fact: technical_service}
      - {number: "15.", label: Date of report issued by that service, fact: report_date}
      - {number: "16.", label: Number of report issued by that service, fact: report_number}
      - number: "17."
        label: Approval
        note: "2"
        fact: outcome
        options: {granted: granted, refused: refused, extended: extended, withdrawn: withdrawn}
      - number: "18."
        label: Results of approval tests carried out in accordance with
        note: "2"
        fact: test_annex
        options: {annex_4: annex 4, annex_4a: annex 4A}
        lines:
          - {label: Equivalent inertia mass, fact: inertia_kg, unit: kg}
          - {label: Absorbed power Pa (annex 4), fact: absorbed_power_annex_4, strike: true, note: "2"}
          - {label: Absorbed power Pa (annex 4A), fact: absorbed_power_annex_4a, strike: true, note: "2"}
          - {label: Method of setting, fact: dynamometer_setting_method}
      - {number: "18.1.", label: "Test type I: carried out according to annex 4", note: "2", fact: type_1_annex_4, strike: true}
      - number: "18.2."
        label: "Test carried out according to annex 4A: test equivalent to type I"
        note: "2"
        fact: type_1_annex_4a
        strike: true
      - {number: "18.3.", label: Test type II, note: "2", fact: type_2, strike: true}
      - {number: "18.4.", label: Test type III, note: "2", fact: type_3, strike: true}
      - {number: "18.5.", label: Test type IV, note: "2", fact: type_4, strike: true}
      - number: "18.6."
        label: "Test type V: durability"
        note: "2"
        fact: type_5
        strike: true
        lines:
          - label: Type of durability test
            note: "2"
            fact: durability_test
            options: {ageing: "80,000 km", none: not applicable}
          - label: Deterioration factors (DF)
            note: "2"
            fact: deterioration_method
            options: {measured: calculated, fixed: fixed}
          - {label: Values of the factors, fact: deterioration_factors}
      - {number: "19.", label: Gas sampling system used}
      - {number: "19.1.", label: PDP/CVS, note: "2", fact: sampling_pdp, strike: true}
      - {number: "19.2.", label: CFV/CVS, note: "2", fact: sampling_cfv, strike: true}
      - {number: "19.3.", label: CFO/CVS, note: "2", fact: sampling_cfo, strike: true}
      - {number: "20.", label: Position of approval mark on vehicle, fact: mark_position}
  - together: true
    items:
      - {number: "21.", label: Place, fact: place}
      - {number: "22.", label: Date, fact: date}
      - {number: "23.", label: Signature, fact: signature}
      - number: "24."
        label: The following documents, bearing the approval number shown above, are annexed to this communication
        fact: annexed
        stacked: true
        options:
          information_document: 1 copy of annex 1 to this Regulation, completed and with the drawings and diagrams referred to attached;
          engine_photograph: 1 photograph of the engine and its compartment.
notes:
  - Distinguishing number of the country which has granted/extended/refused/withdrawn approval (see approval provisions in the Regulation).
  - Strike out what does not apply.
  - In the case of vehicles equipped with automatic-shift gearboxes, give all pertinent technical data.
