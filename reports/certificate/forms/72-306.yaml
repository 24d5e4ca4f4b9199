title: EC type-approval certificate
source: Directive 72/306/EEC, Annex I, Appendix 2
layout: ec
outcomes:
  granted: type-approval
  extended: extension of type-approval
  refused: refusal of type-approval
  withdrawn: withdrawal of type-approval
  discontinued: production definitely discontinued
sections:
  - title: Section I
    items:
      - {number: "0.1.", label: Make (trade name of manufacturer), fact: make}
      - {number: "0.2.", label: Type and general commercial description(s), fact: type_and_description}
      - number: "0.3."
        label: Means of identification of type if marked on the vehicle
        unused: component / separate technical unit
        note: "1, 2"
        fact: type_identification
      - {number: "0.3.1.", label: Location of that marking, fact: type_identification_location}
      - {number: "0.4.", label: Category of vehicle, note: "3", fact: category}
      - number: "0.5."
        label: Name and address of manufacturer
        fact: manufacturer
        lines:
          - {label: Representative, fact: representative, optional: true}
      - number: "0.7."
        label: In the case of components and separate technical units, location and method of affixing of the EC approval mark
        text: not applicable
      - {number: "0.8.", label: Address(es) of assembly plant(s), fact: assembly_plants}
  - title: Section II
    items:
      - {number: "1.", label: Additional information (where applicable), text: see Addendum}
      - {number: "2.", label: Technical service responsible for carrying out the tests, fact: technical_service}
      - {number: "3.", label: Date of test report, fact: report_date}
      - {number: "4.", label: Number of test report, fact: report_number}
      - {number: "5.", label: Remarks (if any), text: see Addendum}
  - together: true
    items:
      - {number: "6.", label: Place, fact: place}
      - {number: "7.", label: Date, fact: date}
      - {number: "8.", label: Signature, fact: signature}
      - number: "9."
        label: The index to the information package lodged with the approval authority, which may be obtained on request, is attached.
        sentence: true
        fact: index
        strike: true
notes:
  - Delete where not applicable.
  - Characters that are not relevant to the types covered by this certificate are shown as "?" (e.g. ABC??123??).
  - As defined in Annex II A to Directive 70/156/EEC.
addendum:
  items:
    - {number: "1.", label: Additional information}
    - {number: "1.1.", label: Power plant}
    - number: "1.1.1."
      label: "Manufacturer's engine code (as marked on the engine, or other means of identification)"
      fact: engine_code
    - {number: "1.2.", label: Test results}
    - {number: "1.2.1.", label: At steady speeds, fact: smoke_steady}
    - {number: "1.2.2.", label: Under free acceleration}
    - {number: "1.2.2.1.", label: Measured value of the absorption coefficient, fact: smoke_measured, unit: m⁻¹}
    - {number: "1.2.2.2.", label: Corrected value of the absorption coefficient, fact: smoke_corrected, unit: m⁻¹}
    - {number: "1.2.2.3.", label: Location of the absorption coefficient symbol on the vehicle, fact: symbol_location}
    - {number: "5.", label: Remarks, fact: remarks}
