# The records proposed for method 3, and the check of those that the design used.

leading_records:
  title: {en: Strongest records of the bands that method 2 leaves, ja: 方法2が包含しない周期帯で卓越する波形}
  clause: 2.4.4(3)
  detail: true
  formula: Union(Each(band_leader, band, not band_covered), [])
  examples:
    - given: {has_candidates: true, band_leader: [tokamachi, takatori, takatori], band_covered: [true, false, false]}
      expect: [takatori]

candidate_standing:
  title: {en: The record beside the strongest in its best band, ja: 卓越する波形に対する応答速度の比（周期帯ごとの最大）}
  clause: 2.4.4(3)
  for: candidate
  detail: true
  formula: Largest(candidate_velocity / At(band_velocity, band, candidate_band.key), candidate_band)
  examples:
    - given: {has_candidates: true, candidate.record: [takatori, kariwa], candidate_velocity: [40, 350, 300, 20, 280, 30]}
      expect: [1, 0.8]

band_velocity:
  title: {en: Mean velocity response of the strongest record, ja: 卓越する波形の平均応答速度}
  clause: 2.4.4(3)
  for: band
  unit: cm/s
  detail: true
  formula: Largest(candidate_velocity, candidate_band, candidate_inland and candidate_band.key == band.key)
  examples:
    - given: {has_candidates: true, candidate.record: [takatori, hitachi], candidate_velocity: [40, 350, 300, 90, 20, 30]}
      expect: [40, 350, 300]

first_records:
  title: {en: 'Those records, or else the strongest', ja: 卓越する波形（該当がなければ最も強い波形）}
  clause: 2.4.4(3)
  detail: true
  cases:
    - {when: Size(leading_records) > 0, formula: leading_records}
    - otherwise: '[AtLargest(band_leader, band, -band_cover_ratio)]'
  examples:
    - {given: {leading_records: [takatori]}, expect: [takatori]}
    - given: {has_candidates: true, leading_records: [], band_leader: [tokamachi, takatori, kariwa], band_cover_ratio: [1.3, 1.1, 1.2]}
      expect: [takatori]

proposed_records:
  title: {en: Inland records proposed, ja: 方法3（直下型）の選定波形}
  clause: 2.4.4(3)
  applies: has_candidates
  cases:
    - {when: Size(first_records) >= 2, formula: first_records}
    - when: Size(Complement(inland_records_supplied, first_records)) > 0
      formula: >-
        Union(first_records, [AtLargest(candidate.record, candidate, candidate_standing,
        candidate_inland and candidate.record not in first_records)])
      note:
        en: The bands call for fewer than two records, so the next strongest is added.
        ja: 周期帯から選ばれる波形が2つに満たないため、次に強い波形を加えた。
    - needs_input: candidate_records
      note: {en: Supply at least two records of table 2.18., ja: 表2.18の波形を2つ以上入力する。}
  reading:
    en: One record may stand for several bands. The clause expects two or three records, so a shorter list is made up to two.
    ja: 1つの波形が複数の周期帯を兼ねてよいと解釈した。選定数は2波形または3波形とされるため、不足する場合は2波形まで補う。
  examples:
    # The selection printed in the guideline.
    - given: {has_candidates: true, band_leader: [tokamachi, takatori, port_island], band_covered: [false, false, false]}
      expect: [tokamachi, takatori, port_island]
    - given: {has_candidates: true, band_leader: [tokamachi, takatori, port_island], band_covered: [true, false, false], inland_records_supplied: [kariwa]}
      expect: [takatori, port_island]
    - given: {has_candidates: true, leading_records: [takatori], candidate.record: [takatori, kariwa, hitachi], candidate_standing: [1, 0.7, 1.4]}
      expect: [takatori, kariwa]
    - given: {has_candidates: true, leading_records: [takatori], candidate.record: [takatori, kariwa, kobe_jma], candidate_standing: [1, 0.7, 0.8]}
      expect: [takatori, kobe_jma]
    - {given: {has_candidates: true, leading_records: [takatori], candidate.record: [takatori]}, status: needs_input}
    - {status: not_applicable}

band_record_check:
  title: {en: The design has a wave for the band, ja: 周期帯ごとの採用波形の照査}
  clause: 2.4.4(3)
  for: band
  force: standard
  applies: dynamic_analysis_used and Subset(Intersection(design.records, inland_records), inland_records_supplied)
  check: band_leader in design.records or band_covered
  note:
    en: Use the strongest record of each band, unless a wave of method 2 covers the band.
    ja: 方法2の波形が包含する場合を除き、各周期帯で卓越する波形を用いる。
  reading:
    en: The clause gives no measure of dominance, so another choice can be accepted with its reason.
    ja: 卓越の尺度は示されていないため、理由を記録すれば別の波形も選定できるものとした。
  examples:
    - given:
        has_candidates: true
        dynamic_analysis_used: true
        design.records: [takatori, kariwa]
        inland_records_supplied: [takatori, kariwa, tokamachi]
        band_leader: [tokamachi, takatori, tokamachi]
        band_covered: [true, false, false]
      expect: [true, true, false]
    - {given: {has_candidates: true, dynamic_analysis_used: true, design.records: [takatori, kariwa], inland_records_supplied: [takatori]}, status: not_applicable}

records_compared:
  title: {en: Choice of records by their spectra, ja: 応答速度スペクトルによる波形の選定}
  clause: 2.4.4(3)
  applies: dynamic_analysis_used and not all_inland_records_supplied
  question:
    en: Were the records chosen by comparing the surface velocity spectra of all those in table 2.18, in the three bands? To have that done here, supply them all as candidate_records.
    ja: 表2.18の全波形について地表面の速度応答スペクトルを3つの周期帯で比較し、採用波形を選定しましたか。全波形を candidate_records に入力すれば自動で比較します。
  accept: [true]
  about: [design.records]
  examples:
    - {given: {dynamic_analysis_used: true, design.records: [takatori, kariwa]}, status: needs_judgement}
    - {given: {dynamic_analysis_used: true, design.records: [takatori, kariwa]}, answer: true, status: pass}
    - {given: {dynamic_analysis_used: true, design.records: [takatori, kariwa]}, answer: false, status: fail}
    - {given: {dynamic_analysis_used: true, all_inland_records_supplied: true}, status: not_applicable}
    - {given: {dynamic_analysis_used: false}, status: not_applicable}

proposed_trench_record:
  title: {en: Trench record proposed, ja: 方法3（海溝型）の選定波形}
  clause: 2.4.4(4)
  applies: has_candidates and trench_records_required
  formula: >-
    AtLargest(candidate.record, candidate_band, candidate_velocity,
    candidate.record in trench_records and candidate_band.key == 'ground_periods')
  note:
    en: This is the strongest of those supplied at the ground's period. Where the water or the structure governs, compare them at that period.
    ja: 入力された波形のうち、地盤の周期帯で卓越するもの。貯留水や構造物を評価対象とする場合は、その周期で比較する。
  examples:
    - given:
        has_candidates: true
        dynamic_analysis_used: true
        trench_records_required: true
        candidate.record: [takatori, hitachi, chokubetsu]
        candidate_velocity: [40, 350, 300, 200, 260, 90, 30, 250, 120]
      expect: chokubetsu
    - {status: not_applicable}
