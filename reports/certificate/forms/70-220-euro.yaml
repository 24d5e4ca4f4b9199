# No text of this certificate was seen. It takes the form that Directive 72/306/EEC prescribes, with an
# addendum of our own for the results.
amends: 72-306
source: Directive 70/220/EEC, in the form of Directive 72/306/EEC, Annex I, Appendix 2
addendum:
  items:
    - {number: "1.", label: Additional information}
    - {number: "1.1.", label: "Mass of the vehicle in running order, without driver", fact: unladen_mass_kg, unit: kg}
    - {number: "1.2.", label: Maximum mass, fact: max_mass_kg, unit: kg}
    - {number: "1.3.", label: Reference mass, fact: reference_mass_kg, unit: kg}
    - {number: "1.4.", label: Number of seats (including the driver), fact: seats}
    - number: "1.5."
      label: "Manufacturer's engine code"
      fact: engine_code
      lines:
        - {label: Engine capacity, fact: engine_capacity_cm3, unit: cm³}
        - {label: Fuel, fact: fuels}
    - number: "1.6."
      label: Transmission
      note: "1"
      fact: transmission
      options: {manual: manual, automatic: automatic, cvt: continuously variable}
      lines:
        - {label: Technical data, fact: gearbox_data, optional: true}
        - {fact: n_over_v, optional: true}
    - number: "2."
      label: Test results
      lines:
        - {label: Judged under, fact: regime}
    - {number: "2.1.", label: Type I test, note: "1", fact: type_1, strike: true}
    - {number: "2.2.", label: Type II test, note: "1", fact: type_2, strike: true}
    - {number: "2.3.", label: Type III test, note: "1", fact: type_3, strike: true}
    - {number: "2.4.", label: Type IV test, note: "1", fact: type_4, strike: true}
    - number: "2.5."
      label: Type V test
      note: "1"
      fact: type_5
      strike: true
      lines:
        - label: Deterioration factors (DF)
          note: "1"
          fact: deterioration_method
          options: {measured: calculated, fixed: fixed}
        - {label: Values of the factors, fact: deterioration_factors}
    - {number: "2.6.", label: Type VI test, note: "1", fact: type_6, strike: true}
    - {number: "2.7.", label: On-board diagnostics (OBD), note: "1", fact: obd, strike: true}
    - {number: "3.", label: Remarks, fact: remarks}
