"""Each form's items, copied from the legal texts and not from the data files, with a case's values."""

from homologa.demo.readings import WORKED_EXAMPLE
from tests.reports.samples import NUMBERS

CAR = {
    "commercial_description": "Voyager",
    "engine_code": "K7M",
    "unladen_mass_kg": "900",
    "max_mass_kg": "1400",
    "seats": 4,
    "engine_capacity_cm3": "1598",
    "speeds_at_1000_rpm_kmh": ["8", "12.5", "20", "25"],
    "gear_ratios": ["3.5", "2.1", "1.4", "1.05"],
    "final_drive_ratio": "4.21",
    "tyre_dimensions": "155 SR 13",
    "tyre_circumference_mm": "1760",
    "wheel_drive": "rear",
    "mark_position": "Left door pillar",
    "symbol_location": "Under the bonnet",
    "type_identification": "SP16??",
    "type_identification_location": "On the bulkhead",
    "assembly_plants": "Plant Two",
}
LEADED = CAR | {"fuel": "leaded_petrol"}
WORKED = {"type_1": {"runs": [WORKED_EXAMPLE]}}


def declared(**results):
    return {"type_1": {"runs": [{"results": results}]}}


CASES = {
    "r83-02": {"answers": LEADED, "tests": WORKED},
    "r83-01": {"answers": CAR, "tests": declared(co="1.5", hc_nox="0.5")},
    "70-220-1977": {"answers": CAR, "tests": declared(co="41", hc="3.3", nox="4.4")},
    "70-220-1978": {"answers": CAR, "tests": declared(co="41", hc="3.3", nox="4.4")},
    "70-220-euro4": {"answers": CAR, "tests": declared(co="0.5", hc="0.05", nox="0.04")},
    "72-306": {"answers": CAR | {"max_power_speed_rpm": "4000"}},
}
R83_OPENING = [
    "COMMUNICATION",
    "issued by: Example Vehicle Authority",
    "APPROVAL GRANTED APPROVAL EXTENDED APPROVAL REFUSED",
    "APPROVAL WITHDRAWN PRODUCTION DEFINITELY DISCONTINUED",
    "of a vehicle type with regard to the emission of pollutants by the engine",
    "pursuant to Regulation No. 83",
]
R83_ITEMS_1_TO_6 = [
    "1. Category of the vehicle type (M1, N1, etc.) M1",
    *("2. Engine fuel requirements", "leaded petrol / unleaded petrol / diesel fuel"),
    "3. Trade name or mark of the vehicle Specimen",
    "4. Vehicle type SP-16 (Voyager) Engine type K7M",
    "5. Manufacturer's name and address Specimen Motors 5 Works Road Sampleton",
    "6. If applicable, name and address of manufacturer's representative Example Agents 7 Harbour Street",
]
R83_GEARING = [
    *("N/V", "125.0 80.0 50.0 40.0"),  # 1,000 min⁻¹ over each speed
    *("Final drive ratio 4.21", "dimensions 155 SR 13", "dynamic rolling circumference 1760 mm"),
    *("Wheel drive", "front / rear / 4 × 4"),
]


def eec_items(directive, mass, reference_mass, limit_values):
    return [
        "ANNEX TO THE EEC VEHICLE TYPE-APPROVAL CERTIFICATE",
        f"Having regard to the modifications in accordance with Directive {directive}/EEC",
        f"Registration No. e4*70/220*{directive}*0003*00",
        "1. Make (name of undertaking) Specimen",
        "2. Type and trade description SP-16 (Voyager)",
        "3. Manufacturer's name and address Specimen Motors",
        "4. If applicable, name and address of manufacturer's authorised representative Example Agents",
        f"5. Reference {mass} of vehicle {reference_mass} kg",
        f"6. Technically permissible maximum {mass} of vehicle 1400 kg",
        *("7. Gearbox", "7.1. Manual or automatic", "7.2. Number of gear ratios 4"),
        *("7.3. Transmission ratio", "3.5 2.1 1.4 1.05", "Final drive ratio 4.21", "155 SR 13", "1760 mm"),
        "7.4. Check of performances referred to in Annex III, item 2.1.6 Starts cold and hot",
        "8. Vehicle submitted for checks on 9 February 2026",
        "9. Technical service conducting tests Example Laboratory",
        "10. Date of report issued by that service 20 February 2026",
        "11. Number of report issued by that service TR-2026-0007",
        "12. The vehicle satisfies/does not satisfy the requirements",
        *("first indent of Article 2", "second indent of Article 2"),
        *("13. The following documents", "Annex II", "photograph of the engine", "copy of the test report"),
        *("14. Place Exampleton", "15. Date 2 March 2026", "16. Signature The Approver"),
        *("Test 1 41 3.3 4.4", f"Limit value {limit_values}"),
    ]


def ec_items(regime, directive, amendment):
    return [
        "EC TYPE-APPROVAL CERTIFICATE",
        "type-approval extension of type-approval refusal of type-approval withdrawal of type-approval",
        f"with regard to Directive {directive}/EEC, as last amended by Directive {amendment}/EC",
        *(f"Type-approval number {NUMBERS[regime]}", "Reason for extension", "SECTION I"),
        "0.1. Make (trade name of manufacturer) Specimen",
        "0.2. Type and general commercial description(s) SP-16 (Voyager)",
        *(
            "0.3. Means of identification of type",
            "SP16??",
            "0.3.1. Location of that marking On the bulkhead",
        ),
        *("0.4. Category of vehicle", "M1", "0.5. Name and address of manufacturer Specimen Motors"),
        *("0.7. In the case of components", "0.8. Address(es) of assembly plant(s) Plant Two", "SECTION II"),
        "1. Additional information (where applicable) see Addendum",
        "2. Technical service responsible for carrying out the tests Example Laboratory",
        *("3. Date of test report 20 February 2026", "4. Number of test report TR-2026-0007"),
        *("5. Remarks (if any) see Addendum", "6. Place Exampleton", "7. Date 2 March 2026"),
        *("8. Signature The Approver", "9. The index to the information package"),
        f"ADDENDUM to EC type-approval certificate No {NUMBERS[regime]}",
    ]


ITEMS = {
    "r83-02": [
        *R83_OPENING,
        *("Approval No. 022439", "Extension No.", "E4 83R-022439 A"),
        *R83_ITEMS_1_TO_6,
        "7. Unladen mass of the vehicle 900 kg",
        "7.1. Reference mass of the vehicle 1000 kg",
        "8. Maximum mass of the vehicle 1400 kg",
        "9. Number of seats (including the driver) 4",
        *("10. Transmission", "10.1. Manual or automatic", "10.2. Number of gear ratios 4"),
        *("10.3. Transmission ratio of gearbox", *R83_GEARING),
        "11. Vehicle submitted for test on 9 February 2026",
        "12. Technical service conducting approval tests Example Laboratory",
        "13. Date of report issued by that service 20 February 2026",
        "14. Number of report issued by that service TR-2026-0007",
        *("15. Approval", "granted / refused / extended / withdrawn", "16. Test type I"),
        # The worked example: 30.5 g of CO, and 2.87 + 7.79 g of HC and NOx.
        *("16.1. Results of approval tests", "g/test", "Test 1 30.53 10.66", "Limit value 58 19"),
        "16.2. Test carried out according to annex 4A",
        *("16.3. Test type II", "1.304 %"),  # 1.2 × 15 / (1.2 + 12.6)
        *("16.4. Test type III", "passed", "16.5. Test type IV", "16.6. Test type V"),
        "17. Position of approval mark on vehicle Left door pillar",
        *(
            "18. Place Exampleton",
            "19. Date 2 March 2026",
            "20. Signature The Approver Head of Type Approval",
        ),
        *("21. The following documents", "1 copy of annex 1"),
    ],
    "r83-01": [
        *R83_OPENING,
        *("Approval No. 012439", "E4 83R-012439 B"),
        *R83_ITEMS_1_TO_6,
        *("7. Engine capacity 1598 cm³", "8. Unladen mass of the vehicle 900 kg"),
        *("8.1. Reference mass of the vehicle 1000 kg", "9. Maximum mass of the vehicle 1400 kg"),
        *("10. Number of seats (including the driver) 4", "11. If necessary, off-road vehicles"),
        *("12. Transmission", "12.1. Manual or automatic", "12.2. Number of gear ratios 4"),
        *("12.3. Transmission ratio of gearbox", *R83_GEARING),
        *("12.4. Check of performance", "Starts cold and hot"),
        "13. Vehicle submitted for test on 9 February 2026",
        "14. Technical service conducting approval tests Example Laboratory",
        "15. Date of report issued by that service 20 February 2026",
        "16. Number of report issued by that service TR-2026-0007",
        *("17. Approval", "18. Results of approval tests", "Equivalent inertia mass 910 kg"),
        *("Absorbed power Pa (annex 4)", "Absorbed power Pa (annex 4A)", "Method of setting Coast-down"),
        *("18.1. Test type I", "g/km", "Test 1 1.8 0.6", "Limit value 2.72 0.97"),  # both times 1.2
        *("18.2. Test carried out according to annex 4A", "18.3. Test type II", "18.4. Test type III"),
        *("18.5. Test type IV", "g/test", "18.6. Test type V", "80,000 km / not applicable"),
        *("calculated / fixed", "CO 1.2; HC + NOx 1.2", "19. Gas sampling system used"),
        *("19.1. PDP/CVS", "19.2. CFV/CVS (2) used", "19.3. CFO/CVS"),
        "20. Position of approval mark on vehicle Left door pillar",
        *("21. Place Exampleton", "22. Date 2 March 2026", "23. Signature The Approver"),
        *("24. The following documents", "1 copy of annex 1", "photograph of the engine"),
    ],
    "70-220-1977": eec_items("77/102", "weight", 1020, "94 7.4 10"),
    "70-220-1978": eec_items("78/665", "mass", 1000, "76 6.5 8.5"),
    "70-220-euro4": [
        *ec_items("70-220-euro4", "70/220", "2003/76"),
        *(
            "Reference mass 1000 kg",
            "K7M",
            "Type I test",
            "Test 1 0.6 0.06 0.048",
            "Limit value 1.0 0.10 0.08",
        ),
        *("Type II test", "Type III test", "Type IV test", "Type V test", "Type VI test", "15 1.8", "OBD"),
        *("Index to the information package", "Information document 2026-0042", "2 March 2026"),
    ],
    "72-306": [
        *ec_items("72-306", "72/306", "2005/21"),
        *("1. Additional information", "1.1. Power plant", "1.1.1. Manufacturer's engine code", "K7M"),
        *("1.2. Test results", "1.2.1. At steady speeds", "Engine speed", "Nominal flow G"),
        *("1. 1800 23.97 2.26 0.74", "6. 4000 53.27"),  # 1.598 l × n / 120; the table's first limit
        "1.2.2. Under free acceleration",
        "1.2.2.1. Measured value of the absorption coefficient 1.00 m",  # (1.02 + 0.95 + 1.06 + 0.97) / 4
        "1.2.2.2. Corrected value of the absorption coefficient 1.500 m",  # at most XM + 0.5
        "1.2.2.3. Location of the absorption coefficient symbol on the vehicle Under the bonnet",
        *("5. Remarks", "Index to the information package"),
    ],
}
