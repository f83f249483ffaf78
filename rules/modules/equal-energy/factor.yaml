equal_energy_factor:
  title: {en: Structural characteristic factor by equal energy, ja: エネルギー一定則による構造物特性補正係数}
  clause: ductility
  parameters: [ductility]
  formula: 1 / sqrt(2 * ductility - 1)
  examples:
    - {given: {ductility: 5}, expect: 1/3}
