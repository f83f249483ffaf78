format: 1
title: {en: 'Seismic design of land improvement facilities, 4.3 Loads (current handbook)', ja: 土地改良施設の耐震設計 4.3 荷重（現行の手引き）}
imports: [equal-energy, mononobe-okabe, seismic-pressures]
headline: [verdict_covers, inertia_force, active_coefficient, passive_coefficient, saturated_active_coefficient,
  saturated_passive_coefficient, earth_pressure_method, active_thrust, modified_pressure, wedge_active_thrust, sloshing_period]
screening:
  ranking: [active_thrust, active_coefficient, inertia_force, modified_pressure, wedge_active_thrust]
