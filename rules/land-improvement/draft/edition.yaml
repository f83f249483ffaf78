format: 1
title: {en: 'Seismic design of land improvement facilities, 4.3 Loads (draft revision)', ja: 土地改良施設の耐震設計 4.3 荷重（改定案）}
extends: land-improvement@current
imports: [plate-reaction]
headline: [verdict_covers, inertia_force, active_coefficient, passive_coefficient, saturated_active_coefficient,
  saturated_passive_coefficient, earth_pressure_method, active_thrust, modified_pressure, wedge_active_thrust, sloshing_period]
