# How strong each wave is in the three bands of period by which the records of method 3 are chosen.

terms:
  short_periods: {en: short periods, ja: 短周期}
  long_periods: {en: long periods, ja: 長周期}
  ground_periods: {en: near the shaken ground period, ja: 地震時の地盤固有周期付近}

period_bands:
  title: {en: Bands of period, ja: 波形を選定する周期帯}
  clause: 2.4.4(3)
  detail: true
  value: [short_periods, long_periods, ground_periods]
  examples:
    - {expect: [short_periods, long_periods, ground_periods]}

band:
  title: {en: Band of period, ja: 周期帯}
  clause: 2.4.4(3)
  rows: period_bands if has_candidates else []

candidate_band:
  title: {en: Record and band, ja: 候補波形と周期帯}
  clause: 2.4.4(3)
  for: candidate
  rows: period_bands

scenario_band:
  title: {en: Scenario and band, ja: 想定地震と周期帯}
  clause: 2.4.4(3)
  for: scenario
  rows: period_bands if has_candidates and scenario_has_wave and scenario_applies else []

ground_band_width:
  title: {en: Half-width of the band at the shaken ground period, ja: 地盤固有周期付近とみなす幅}
  clause: 2.4.4(3)
  detail: true
  value: 0.1
  provenance: unverified
  source:
    en: The guideline says only that the period is near TG'
    ja: ガイドラインは、周期が TG' に近い場合とのみ記す
  examples:
    - {expect: 0.1}

selection_damping:
  title: {en: Damping of the spectra compared, ja: 波形の選定に用いる減衰定数}
  clause: 2.4.4(3)
  symbol: h
  detail: true
  value: 0.05
  provenance: unverified
  source:
    en: The text of the clause gives no damping; 5% is customary
    ja: 条文に減衰定数の記載はない。5% は慣用値
  examples:
    - {expect: 0.05}

band_limits:
  title: {en: Periods of the band, ja: 周期帯の範囲}
  clause: 2.4.4(3)
  for: band
  unit: s
  cases:
    - {when: band.key == 'short_periods', value: [0.1, 0.3]}
    - {when: band.key == 'long_periods', value: [0.8, 2]}
    - otherwise: '[shaken_period * (1 - ground_band_width), shaken_period * (1 + ground_band_width)]'
  examples:
    - {given: {band: [short_periods, long_periods, ground_periods], shaken_period: 0.97}, expect: [[0.1, 0.3], [0.8, 2], [0.873, 1.067]]}

candidate_band_spectrum:
  title: {en: Surface velocity spectrum of the record, ja: 候補波形の地表面の速度応答スペクトル}
  clause: 2.4.4(3)
  for: candidate_band
  detail: true
  solver: spectra.band_velocity
  with:
    acceleration: candidate_surface
    dt: candidate_surface_dt
    band: At(band_limits, band, candidate_band.key)
    damping: selection_damping
  expects: {acceleration: gal, dt: s, band: s, damping: ''}
  gives: {mean: cm/s, sv: cm/s}

candidate_velocity:
  title: {en: Mean velocity response in the band, ja: 周期帯の平均応答速度}
  clause: 2.4.4(3)
  for: candidate_band
  symbol: S_v
  unit: cm/s
  applies: candidate_listed
  formula: candidate_band_spectrum.mean
  examples:
    # 100 gal for a quarter of the period, undamped, gives Sv = 100 T / (2 pi).
    - given: {candidate.record: [takatori], candidate_band: [ground_periods], band: [ground_periods], band_limits: [[1, 1]], selection_damping: 0, candidate_surface: [[100, 100]], candidate_surface_dt: [0.25]}
      expect: [15.915494]
    - {given: {candidate_listed: [false]}, status: not_applicable}

band_leader_row:
  title: {en: Place of the strongest record in the list, ja: 周期帯で卓越する波形の番号}
  clause: 2.4.4(3)
  for: band
  detail: true
  cases:
    - when: all_inland_records_supplied
      formula: &leader AtLargest(candidate.index, candidate_band, candidate_velocity, candidate_inland and candidate_band.key == band.key)
    - when: Size(inland_records_supplied) > 0
      formula: *leader
      assume:
        en: Not every record of table 2.18 is supplied, so the proposal compares only those that are
        ja: 表2.18の波形が揃っていないため、入力された波形だけを比較して選定した
    - needs_input: candidate_records
  examples:
    - given: &three
        has_candidates: true
        candidate.record: [takatori, tokamachi, hitachi]
        candidate_velocity: [40, 350, 300, 120, 90, 310, 200, 400, 400]
      expect: [2, 1, 2]
      assumed: true
    - given: {has_candidates: true, candidate.record: [takatori], candidate_velocity: [1, 2, 3], all_inland_records_supplied: true}
      expect: [1, 1, 1]
      assumed: false
    - {given: {has_candidates: true, candidate.record: [hitachi]}, status: needs_input}

band_leader:
  title: {en: Strongest record in the band, ja: 周期帯で卓越する波形}
  clause: 2.4.4(3)
  for: band
  formula: At(candidate.record, candidate, band_leader_row)
  reading:
    en: The record that dominates a band is the one whose surface velocity spectrum has the largest mean over it, on a logarithmic axis of period.
    ja: 地表面の速度応答スペクトルを周期帯内で（周期の対数軸上で）平均し、最大となる波形を「卓越する波形」と解釈した。
  examples:
    - {given: *three, expect: [tokamachi, takatori, tokamachi]}

scenario_band_spectrum:
  title: {en: Surface velocity spectrum of the scenario, ja: 想定地震の地表面の速度応答スペクトル}
  clause: 2.4.4(3)
  for: scenario_band
  detail: true
  solver: spectra.band_velocity
  with:
    acceleration: scenario_response.surface
    dt: scenario_response.dt
    band: At(band_limits, band, scenario_band.key)
    damping: selection_damping
  expects: {acceleration: gal, dt: s, band: s, damping: ''}
  gives: {mean: cm/s, sv: cm/s}

scenario_band_cover:
  title: {en: Scenario's spectrum over the strongest record's, ja: 想定地震と卓越する波形の応答速度の比較}
  clause: 2.4.4(3)
  for: scenario_band
  detail: true
  solver: spectra.least_ratio
  with:
    values: scenario_band_spectrum.sv
    others: >-
      First(candidate_band_spectrum.sv, candidate_band,
      candidate_band.key == scenario_band.key and candidate.index == At(band_leader_row, band, scenario_band.key))
  expects: {values: cm/s, others: cm/s}
  gives: {ratio: ''}

band_cover_ratio:
  title: {en: Least ratio of method 2 to that record, ja: 方法2の応答速度の比（周期帯内の最小）}
  clause: 2.4.4(3)
  for: band
  formula: Largest(scenario_band_cover.ratio, scenario_band, scenario_band.key == band.key)
  examples:
    # The same step, at 120 and 90 gal against 100.
    - given:
        band: [ground_periods]
        band_limits: [[1, 1]]
        band_leader_row: [1]
        candidate_band: [ground_periods]
        candidate_surface: [[100, 100]]
        candidate_surface_dt: [0.25]
        scenario: [tama, tachikawa]
        scenario_band: [ground_periods]
        scenario_response.surface: [[120, 120], [90, 90]]
        scenario_response.dt: [0.25, 0.25]
      expect: [1.2]

band_covered:
  title: {en: A wave of method 2 covers the band, ja: 方法2の波形による包含}
  clause: 2.4.4(3)
  for: band
  cases:
    - {when: Applies(band_cover_ratio), formula: band_cover_ratio >= 1}
    - value: false
      assume:
        en: No wave of method 2 is supplied as a file, so it is taken to cover no band
        ja: 方法2の波形ファイルがないため、方法2が包含する周期帯はないものとした
  reading:
    en: A band is covered where one scenario's surface velocity spectrum is nowhere in it below that of the strongest record.
    ja: 1つの想定地震の地表面の速度応答スペクトルが、周期帯の全域で卓越する波形以上となる場合を「包含」と解釈した。
  examples:
    - {given: {band: [short_periods, long_periods], band_cover_ratio: [1, 0.9999]}, expect: [true, false], assumed: false}
    - {given: {band: [short_periods], band_cover_ratio: [not_applicable]}, expect: [false], assumed: true}
