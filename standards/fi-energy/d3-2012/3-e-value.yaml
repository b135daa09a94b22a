energy_use: {input: text, means: "what the building is used for, under energy"}
generation: {input: text, means: "where the heat comes from, under energy"}
net_area: {input: m2, means: "heated net area, under energy"}
cooled_area: {input: m2, means: "area of the cooled spaces, or 0 m2, under energy"}
summer_degree_hours: {input: Kh, means: "degree hours over the cooling limit, under energy"}
delivered_electricity: {input: kWh, means: "declared electricity, under energy"}
delivered_district_heat:
  input: kWh
  means: declared district heat, under energy
  default: if(given(generation) and generation == "district_heat", missing("The heat comes from district heat. Supply delivered_district_heat, under energy."), 0)
delivered_district_cooling: {input: kWh, means: "declared district cooling, under energy", default: 0}
delivered_fossil_fuel:
  input: kWh
  means: declared fossil fuel, under energy
  default: if(given(generation) and generation == "oil_boiler", missing("The heat comes from fossil fuel. Supply delivered_fossil_fuel, under energy."), 0)
delivered_renewable_fuel:
  input: kWh
  means: declared renewable fuel, under energy
  default: if(given(generation) and generation == "pellet_boiler", missing("The heat comes from renewable fuel. Supply delivered_renewable_fuel, under energy."), 0)
calculated_electricity: {input: kWh, means: electricity by the monthly method}
calculated_district_heat: {input: kWh, means: district heat by the monthly method}
calculated_district_cooling: {input: kWh, means: district cooling by the monthly method}
calculated_fossil_fuel: {input: kWh, means: fossil fuel by the monthly method}
calculated_renewable_fuel: {input: kWh, means: renewable fuel by the monthly method}

use_class:
  <<: &law {clause: "2.1.4", provenance: unconfirmed}
  means: use class; terraced includes flats on at most two residential storeys
  unit: text
  by: energy_use
  table: {"detached, terraced, holiday_house": "1", flats: "2", office: "3", commercial: "4", hotel: "5", school: "6", sports_hall: "7", hospital: "8", other: "9"}

has_E_limit: {<<: *law, means: whether the E-value has a limit, formula: 'not one_of(energy_use, "holiday_house", "other")'}

outdoor_air: {<<: &use {<<: *law, clause: "3", by: use_class, table: standard-use.csv}, means: outdoor air flow in use, unit: l/sm2}
T_set: {<<: *use, means: indoor temperature, unit: degC}
daily_use: {<<: *use, means: hours of use in a day, unit: h}
weekly_days: {<<: *use, means: days of use in a week}
use_factor: {<<: *use, means: mean share of people and appliances in use}
lighting_factor: {<<: *use, means: mean share of the lighting in use}
lighting: {<<: *use, means: power of the lighting, unit: W/m2}
appliances: {<<: *use, means: power of the appliances, unit: W/m2}
people: {<<: *use, means: heat from people, unit: W/m2}
hot_water_need: {<<: *use, means: net heat for hot water in a year, unit: kWh/m2}

running_share: {<<: *law, clause: "3", means: "share of the week with ventilation, from an hour before use to an hour after", formula: "min(1, (daily_use + 2 h) / 24 h) * weekly_days / 7"}

hot_water_net:
  <<: *law
  clause: "3"
  means: net heat for hot water in a year
  unit: kWh
  formula: hot_water_need * net_area

energy_declared:
  <<: &value {<<: *law, clause: "2.1.3"}
  means: whether the delivered energy is declared
  formula: >-
    given(delivered_electricity) or given(delivered_district_heat) or given(delivered_district_cooling)
    or given(delivered_fossil_fuel) or given(delivered_renewable_fuel)

energy_origin: {<<: *value, means: where the delivered energy comes from, unit: text, formula: 'if(energy_declared, "declared, not calculated", "calculated month by month")'}
monthly_method_holds: {<<: *value, means: whether so little is cooled that a monthly method will do, formula: cooled_area < 0.1 * net_area or cooled_area < 50 m2}

E_declared:
  <<: *value
  means: weighted energy in a year, as declared
  unit: kWh
  formula: >-
    factor_electricity * delivered_electricity + factor_district_heat * delivered_district_heat
    + factor_district_cooling * delivered_district_cooling + factor_fossil_fuel * delivered_fossil_fuel
    + factor_renewable_fuel * delivered_renewable_fuel

E_calculated:
  <<: *value
  means: weighted energy in a year, as calculated
  unit: kWh
  formula: >-
    factor_electricity * calculated_electricity + factor_district_heat * calculated_district_heat
    + factor_district_cooling * calculated_district_cooling + factor_fossil_fuel * calculated_fossil_fuel
    + factor_renewable_fuel * calculated_renewable_fuel

E_value:
  <<: *value
  means: E-value, the weighted energy of a year per net area
  unit: kWh/m2
  formula: >-
    if(energy_declared, E_declared, envelope_closed, E_calculated,
    missing("Describe the walls, windows, roof and floor in full under envelope, or declare the delivered energy.")) / net_area

most_degree_hours: {<<: *law, clause: "2.2", means: most degree hours over the cooling limit, unit: Kh, value: 150}
