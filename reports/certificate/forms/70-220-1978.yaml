title: Annex to the EEC vehicle type-approval certificate
source: Directive 70/220/EEC, as amended by Directive 78/665/EEC, Annex VIII
layout: eec
outcomes:
  granted: type-approval
  extended: extension of type-approval
  refused: refusal of type-approval
  withdrawn: withdrawal of type-approval
  discontinued: production definitely discontinued
subject: concerning pollution of the air by gases from positive-ignition engines
sections:
  - items:
      - {number: "1.", label: Make (name of undertaking), fact: make}
      - {number: "2.", label: Type and trade description, fact: type_and_description}
      - {number: "3.", label: "Manufacturer's name and address", fact: manufacturer}
      - number: "4."
        label: "If applicable, name and address of manufacturer's authorised representative"
        fact: representative
      - {number: "5.", label: Reference mass of vehicle, fact: reference_mass_kg, unit: kg}
      - {number: "6.", label: Technically permissible maximum mass of vehicle, fact: max_mass_kg, unit: kg}
      - {number: "7.", label: Gearbox}
      - number: "7.1."
        label: Manual or automatic
        note: "1"
        fact: manual_or_automatic
        options: {manual: manual, automatic: automatic}
        lines:
          - {label: Technical data, fact: gearbox_data, optional: true}
      - {number: "7.2.", label: Number of gear ratios, fact: gear_count}
      - number: "7.3."
        label: Transmission ratio
        lines:
          - {fact: gear_ratios, optional: true}
          - {label: Final drive ratio, fact: final_drive_ratio}
          - {label: "Tyres: dimensions", fact: tyre_dimensions}
          - {label: "Tyres: dynamic rolling circumference", fact: tyre_circumference_mm, unit: mm}
      - {number: "7.4.", label: "Check of performances referred to in Annex III, item 2.1.6", fact: performance_check}
      - {number: "8.", label: Vehicle submitted for checks on, fact: submitted_on}
      - {number: "9.", label: Technical service conducting tests, fact: technical_service}
      - {number: "10.", label: Date of report issued by that service, fact: report_date}
      - {number: "11.", label: Number of report issued by that service, fact: report_number}
      - number: "12."
        label: The vehicle satisfies/does not satisfy the requirements
        note: "1"
        lines:
          - label: mentioned in the first indent of Article 2 of this Directive
            fact: verdict_but_type_1
            options: &satisfies {pass: satisfies, fail: does not satisfy}
          - label: mentioned in the second indent of Article 2 of this Directive
            fact: verdict
            options: *satisfies
      - number: "13."
        label: The following documents, bearing the registration number shown above, are annexed to this communication
        fact: annexed
        stacked: true
        options:
          information_document: one copy of Annex II, duly completed and with the drawings and diagrams referred to attached;
          engine_photograph: one photograph of the engine and its compartment;
          test_report: one copy of the test report.
  - together: true
    items:
      - {number: "14.", label: Place, fact: place}
      - {number: "15.", label: Date, fact: date}
      - {number: "16.", label: Signature, fact: signature}
notes:
  - Delete where not applicable.
addendum:
  title: Results of the tests
  items:
    - {label: Equivalent inertia, fact: inertia_kg, unit: kg}
    - {label: Type I test, fact: type_1}
    - {label: Type II test, fact: type_2}
    - {label: Type III test, fact: type_3}
