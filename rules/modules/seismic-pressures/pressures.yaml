terms:
  sand_or_gravel: {en: sand or gravel, ja: 砂及び砂礫}
  sandy_soil: {en: sandy soil, ja: 砂質土}
  soil_on_concrete: {en: soil against concrete, ja: 土とコンクリート}
  soil_on_soil: {en: soil against soil, ja: 土と土}

mononobe_okabe_table:
  title: {en: Modified Mononobe-Okabe coefficients, ja: 修正物部・岡部式の係数}
  clause: earth pressure
  table:
    keys: 2
    columns: [contact, backfill, intercept, gradient]
    rows:
      - [soil_on_concrete, sand_or_gravel, 0.21, 0.90]
      - [soil_on_concrete, sandy_soil, 0.24, 1.08]
      - [soil_on_soil, sand_or_gravel, 0.22, 0.81]
      - [soil_on_soil, sandy_soil, 0.26, 0.97]
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解5.4.2)

modified_mononobe_okabe:
  title: {en: Active earth pressure coefficient in an earthquake, ja: 地震時主働土圧係数}
  clause: earth pressure
  parameters: [contact, backfill, kh]
  formula: Lookup(mononobe_okabe_table.intercept, contact, backfill) + Lookup(mononobe_okabe_table.gradient, contact, backfill) * kh
  provenance: cited
  source: 道路橋示方書 V (河川構造物の耐震性能照査指針 解5.4.2)
  examples:
    - {given: {contact: soil_on_concrete, backfill: sand_or_gravel, kh: 0.2}, expect: 0.39}
    - {given: {contact: soil_on_concrete, backfill: sandy_soil, kh: 0.5}, expect: 0.78}
    - {given: {contact: soil_on_soil, backfill: sand_or_gravel, kh: 0.2}, expect: 0.382}
    - {given: {contact: soil_on_soil, backfill: sandy_soil, kh: 0.5}, expect: 0.745}

submerged_coefficient:
  title: {en: Apparent seismic coefficient under water, ja: 水中の見かけの水平震度}
  clause: earth pressure
  parameters: [kh, effective, pore]  # vertical pressures; the effective one includes the surcharge
  cases:
    - {when: pore == 0, formula: kh}
    - {when: effective > 0, formula: (effective + pore) / effective * kh}
    - out_of_range:
        en: The soil is no heavier than water. Check that the unit weights are total, not submerged
        ja: 土の重量が水以下です。単位体積重量が水中重量でないことを確認してください
  provenance: cited
  source: 河川構造物の耐震性能照査指針 解5.4.3
  examples:
    - {given: {kh: 0.2, effective: 0, pore: 0}, expect: 0.2}
    - {given: {kh: 0.2, effective: 60, pore: 30}, expect: 0.3}
    - {given: {kh: 0.2, effective: 0.001, pore: 0.001}, expect: 0.4}
    - {given: {kh: 0.2, effective: 0, pore: 30}, status: out_of_range}

westergaard:
  title: {en: Westergaard's hydrodynamic pressure, ja: ウエスタガードの動水圧}
  clause: water pressure
  parameters: [kh, unit_weight, full_depth, depth]
  unit: kN/m^2
  formula: 7 / 8 * unit_weight * kh * sqrt(full_depth * depth)
  provenance: cited
  source: 河川構造物の耐震性能照査指針 解5.5.1
  examples:
    - {given: {kh: 0.2, unit_weight: 10, full_depth: 4, depth: 1}, expect: 3.5}
