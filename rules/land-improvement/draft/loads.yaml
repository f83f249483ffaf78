terms:
  flow_force: {en: flow of liquefied ground, ja: 液状化地盤の流動力}

seismic_loads:
  value: [inertia_force, ground_displacement_force, seismic_earth_pressure, hydrodynamic_pressure, sloshing, flow_force]
  why: &flow
    en: The draft adds the force of flowing liquefied ground to the loads, and refers to its chapter 6.
    ja: 改定案は荷重に液状化地盤の流動力を加え、その扱いを第6章に委ねた。
  examples:
    - {expect: [inertia_force, ground_displacement_force, seismic_earth_pressure, hydrodynamic_pressure, sloshing, flow_force]}

flow_force_considered:
  title: {en: The flow of liquefied ground is in the design, ja: 液状化地盤の流動力の考慮}
  clause: 4.3(1)
  applies: Given(ground_loads) and ground_loads.may_flow
  question:
    en: Does the design prevent liquefaction, or carry the flow force of chapter 6?
    ja: 液状化を防止しているか、第6章による流動力を設計に見込んでいますか。
  accept: [true]
  why: *flow

inertia_force:
  title: {en: Inertia of the structure and what it carries, ja: 躯体及び積載物の慣性力}
