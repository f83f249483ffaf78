# A supplied waveform against the one that the guideline describes.
scenario_record:
  title: {en: Waveform supplied for the scenario, ja: 想定地震の入力波形}
  clause: 2.4.3(2)
  for: scenario
  detail: true
  applies: scenario_has_wave
  solver: spectra.record_facts
  with: {record: 'motions[scenario.key].file'}
  gives: {peak: gal, duration: s, dt: s}
  examples:
    - given:
        scenario: [tama]
        scenario_applies: [true]
        motions.tama.file: {acceleration: [0, 100, -200, 100, 0, 0], dt: 0.01}
      expect: {peak: 200, duration: 0.06}

scenario_wave_peak:
  title: {en: Peak of the waveform supplied, ja: 入力した波形の最大加速度}
  clause: 2.4.3(2), table 2.14
  for: scenario
  unit: gal
  formula: scenario_record.peak
  examples:
    - {given: {scenario: [tama], scenario_record.peak: [739]}, expect: [739]}
    - {given: {scenario: [tama]}, status: not_applicable}

scenario_wave_check:
  title: {en: The waveform is as strong as the tabulated one, ja: 入力波形の最大加速度の照査}
  clause: 2.4.3(2), table 2.14
  for: scenario
  force: standard
  applies: scenario_has_wave and Applies(scenario_input_peak)
  check: Round(scenario_wave_peak, 0) >= scenario_input_peak
  note:
    en: The table takes the strongest wave of all the meshes. Check the file, its unit and its component.
    ja: 表の波形は全メッシュで最大加速度が最も大きいものである。ファイル、単位、成分を確認する。
  reading:
    en: Peaks are compared to the whole gal, as printed. Only the peak can be compared, since the waves are not printed. A weaker wave needs a recorded name and reason.
    ja: 表に合わせて 1gal 単位で比較する。波形そのものは示されていないため、比較できるのは最大加速度だけである。これより小さい波形には判断者と理由の記録を求める。
  examples:
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_wave_peak: [738.5], scenario_input_peak: [739]}, status: pass}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_wave_peak: [738.4], scenario_input_peak: [739]}, status: fail}
    - {given: {scenario: [tachikawa], scenario_has_wave: [true], scenario_applies: [true]}, status: not_applicable}

scenario_wave_excess_check:
  title: {en: The waveform is no stronger than the tabulated one, ja: 入力波形が表の波形を上回らないことの確認}
  clause: 2.4.3(2), table 2.14
  for: scenario
  force: advice
  applies: scenario_has_wave and Applies(scenario_input_peak) and Round(scenario_wave_peak, 0) >= scenario_input_peak
  check: Round(scenario_wave_peak, 0) == scenario_input_peak
  note:
    en: This is not the wave in the table. Check the file and its unit.
    ja: 表の波形とは異なる。ファイルと単位を確認する。
  examples:
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_wave_peak: [738.5], scenario_input_peak: [739]}, status: pass}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_wave_peak: [739.4], scenario_input_peak: [739]}, status: pass}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_wave_peak: [739.5], scenario_input_peak: [739]}, status: deviation}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_wave_peak: [738.4], scenario_input_peak: [739]}, status: not_applicable}

scenario_wave_vs:
  title: {en: Vs of the bedrock of the waveform supplied, ja: 入力した波形の基盤のせん断弾性波速度}
  clause: 2.4.3(2), table 2.14
  for: scenario
  unit: m/s
  applies: scenario_has_wave
  cases:
    - {when: 'Given(motions[scenario.key].reference_vs)', formula: 'motions[scenario.key].reference_vs'}
    - formula: scenario_bedrock_vs
      assume:
        en: A waveform without reference_vs is taken as 2E on the bedrock that this edition names
        ja: reference_vs の入力がない波形は、この版が定める基盤での 2E 波とした
  examples:
    - {given: {scenario: [tama], scenario_has_wave: [true], motions.tama.reference_vs: 700}, expect: [700], assumed: false}
    - {given: {scenario: [tama], scenario_has_wave: [true], scenario_bedrock_vs: 500}, expect: [500], assumed: true}

scenario_wave_vs_check:
  title: {en: The waveform is defined on the edition's bedrock, ja: 入力波形を定義する基盤の照査}
  clause: 2.4.3(2), table 2.14
  for: scenario
  force: standard
  applies: scenario_has_wave and Given(motions[scenario.key].reference_vs)
  check: scenario_wave_vs == scenario_bedrock_vs
  note:
    en: Use the wave of this edition. One defined on other bedrock has passed through other ground.
    ja: この版の波形を用いる。異なる基盤で定義された波形は、含まれる地盤増幅が異なる。
  examples:
    - {given: {scenario: [tama], scenario_has_wave: [true], motions.tama.reference_vs: 500, scenario_bedrock_vs: 500}, status: pass}
    - {given: {scenario: [tama], scenario_has_wave: [true], motions.tama.reference_vs: 500, scenario_bedrock_vs: 350}, status: fail}
    - {given: {scenario: [tama], scenario_has_wave: [true]}, status: not_applicable}

response_base_check:
  title: {en: The analysis reaches the bedrock of the scenario waves, ja: 入力基盤のせん断弾性波速度の確認}
  clause: 2.3.3
  force: advice
  applies: Any(scenario_has_wave, scenario)
  check: base_vs >= scenario_bedrock_vs
  note:
    en: The waves are defined on stiffer ground, so some amplification is left out. Add the layers down to it, assumed if need be, and give site.response_base_depth.
    ja: 波形はより硬い基盤で定義されており、その間の増幅が含まれない。その基盤までの地層を（必要なら仮定して）追加し、site.response_base_depth を指定する。
  examples:
    - {given: {scenario: [tama], scenario_has_wave: [true], base_vs: 500, scenario_bedrock_vs: 500}, status: pass}
    - {given: {scenario: [tama], scenario_has_wave: [true], base_vs: 420, scenario_bedrock_vs: 500}, status: deviation}
    - {given: {scenario: [tama]}, status: not_applicable}
