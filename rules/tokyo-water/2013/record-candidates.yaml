# The records that a project supplies for method 3, as motions at the surface of its site.

terms:
  bedrock_outcrop: {en: bedrock outcrop (2E), ja: 工学的基盤面（2E）}
  site_surface: {en: surface of the site, ja: 建設地点の地表面}

has_candidates:
  title: {en: Records are supplied to choose from, ja: 候補波形の入力の有無}
  clause: 2.4.4(3)
  detail: true
  formula: Given(candidate_records)
  examples:
    - {expect: false}

candidate:
  title: {en: Record supplied, ja: 候補波形}
  clause: 2.4.4(3)
  applies: has_candidates
  rows: candidate_records
  label: candidate.record

candidate_inland:
  title: {en: It is an inland record of this edition, ja: 方法3（直下型）の波形への該当}
  clause: 2.4.4(3), table 2.18
  for: candidate
  detail: true
  formula: Any(inland_record.key == candidate.record, inland_record)
  examples:
    - {given: {candidate.record: [takatori, hitachi]}, expect: [true, false]}

candidate_listed:
  title: {en: It is a record of this edition, ja: 方法3の波形への該当}
  clause: 2.4.4(3), (4)
  for: candidate
  formula: candidate_inland or Any(trench_record.key == candidate.record, trench_record)
  examples:
    - {given: {candidate.record: [takatori, hitachi, mashiki]}, expect: [true, true, false]}

inland_records_supplied:
  title: {en: Inland records supplied, ja: 波形を入力した直下型の強震記録}
  clause: 2.4.4(3)
  detail: true
  formula: Each(candidate.record, candidate, candidate_inland) if has_candidates else []
  examples:
    - {given: {has_candidates: true, candidate.record: [takatori, hitachi]}, expect: [takatori]}
    - {expect: []}

all_inland_records_supplied:
  title: {en: Every inland record is supplied, ja: 直下型の強震記録がすべて入力されているか}
  clause: 2.4.4(3)
  detail: true
  formula: All(inland_record.key in inland_records_supplied, inland_record)
  examples:
    - {given: {inland_records_supplied: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi, kariwa]}, expect: true}
    - {given: {inland_records_supplied: [kobe_jma, takatori, higashi_kobe, port_island, tokamachi]}, expect: false}

candidate_facts:
  title: {en: The record as supplied, ja: 入力した波形の諸元}
  clause: 2.4.4(3)
  for: candidate
  detail: true
  solver: spectra.record_facts
  with: {record: candidate.file}
  gives: {peak: gal, dt: s, acceleration: gal}
  examples:
    - {given: {candidate.record: [takatori]}, status: needs_input}

candidate_trial:
  title: {en: First site response to the record, ja: 候補波形の地盤応答解析（初回）}
  clause: 2.4.4(3)
  for: candidate
  detail: true
  use: ground_response
  with: {record: candidate.file, method: first_response_method}
  gives: {converged: '', within_curves: '', peak_strain: ''}
  examples:
    - {given: {candidate.record: [takatori]}, status: needs_input}

candidate_response_method:
  title: {en: Site response method for the record, ja: 候補波形の地盤応答解析の手法}
  clause: 2.4.4(3)
  for: candidate
  applies: candidate_listed and candidate.position == 'bedrock_outcrop'
  cases:
    - {when: first_response_method == 'nonlinear', value: nonlinear}
    - when: candidate_trial.converged and candidate_trial.within_curves and candidate_trial.peak_strain <= equivalent_linear_strain_limit
      formula: first_response_method
    - value: nonlinear
  examples:
    - given:
        candidate.record: [takatori, takatori, takatori, takatori, takatori]
        candidate.position: [bedrock_outcrop, bedrock_outcrop, bedrock_outcrop, bedrock_outcrop, site_surface]
        candidate_trial.converged: [true, true, false, true, null]
        candidate_trial.within_curves: [true, true, true, false, null]
        candidate_trial.peak_strain: [0.01, 0.0101, 0.002, 0.002, null]
      expect: [equivalent_linear, nonlinear, nonlinear, nonlinear, null]
    - {given: {candidate.record: [takatori], candidate.position: [bedrock_outcrop], site.response_method: nonlinear}, expect: [nonlinear]}

candidate_response:
  title: {en: Site response to the record, ja: 候補波形の地盤応答解析}
  clause: 2.4.4(3)
  for: candidate
  detail: true
  use: ground_response
  with: {record: candidate.file, method: candidate_response_method}
  gives: {converged: '', surface_peak: gal, peak_strain: '', surface: gal, dt: s}
  examples:
    - {given: {candidate.record: [takatori]}, status: needs_input}

candidate_surface:
  title: {en: Surface motion from the record, ja: 候補波形による地表面波形}
  clause: 2.4.4(3)
  for: candidate
  unit: gal
  detail: true
  cases:
    - {when: candidate.position == 'site_surface', formula: candidate_facts.acceleration}
    - {when: candidate_response.converged, formula: candidate_response.surface}
    - out_of_range: {en: The site response to this record did not converge, ja: この波形の地盤応答解析が収束していない}
  examples:
    - given:
        candidate.position: [site_surface, bedrock_outcrop]
        candidate_facts.acceleration: [[0, 5], [0, 6]]
        candidate_response.converged: [null, true]
        candidate_response.surface: [null, [0, 9]]
      expect: [[0, 5], [0, 9]]
    - {given: {candidate.position: [bedrock_outcrop], candidate_response.converged: [false]}, status: out_of_range}

candidate_surface_dt:
  title: {en: Time step of that surface motion, ja: 地表面波形の時間刻み}
  clause: 2.4.4(3)
  for: candidate
  unit: s
  detail: true
  formula: candidate_facts.dt if candidate.position == 'site_surface' else candidate_response.dt
  examples:
    - given: {candidate.position: [site_surface, bedrock_outcrop], candidate_facts.dt: [0.02, 0.02], candidate_response.dt: [null, 0.01]}
      expect: [0.02, 0.01]
