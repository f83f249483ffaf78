kh02_trench:
  title: {en: Level 2 surface coefficient for trench motion, ja: 海溝型地震動の地表面の基準水平震度}
  clause: 2.4.3(2), (4)
  symbol: K_h02
  detail: true
  applies: At(scenario_applies, scenario, 'taisho_kanto')
  formula: At(scenario_kh02, scenario, 'taisho_kanto')
  why:
    en: Method 2 now includes a trench earthquake, Taisho Kanto.
    ja: 方法2に海溝型の大正関東地震が加わった。
  examples:
    - {given: {site.intensity.taisho_kanto: '6+', motions.taisho_kanto.surface_peak: 640}, expect: 0.65}
    - {given: {site.intensity.taisho_kanto: '6-', motions.taisho_kanto.surface_peak: 640}, status: not_applicable}
    - {given: {site.intensity.taisho_kanto: '6+'}, status: needs_input}
