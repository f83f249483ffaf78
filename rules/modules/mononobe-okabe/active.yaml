# alpha is from the vertical. Expected values with more than two figures come from the balance of forces on trial wedges.

mononobe_okabe_active:
  title: {en: Mononobe-Okabe active coefficient, ja: 物部・岡部の主働土圧係数}
  clause: earth pressure
  parameters: [phi, delta, alpha, beta, theta]
  cases:
    - when: alpha + delta + theta >= 90
      out_of_range:
        en: The formula does not apply when α + δ + θ is 90° or more
        ja: α + δ + θ が90°以上のため、式を適用できません
    - when: Abs(alpha - beta) >= 90 or phi - alpha - theta >= 90
      out_of_range:
        en: No wedge presses on a back at this angle. Check back_angle and slope
        ja: この背面の傾きでは壁を押す土くさびができません。back_angle と slope を確認してください
    - when: phi - beta - theta < 0
      formula: cos(rad(phi - alpha - theta))**2 / (cos(rad(theta)) * cos(rad(alpha))**2 * cos(rad(alpha + delta + theta)))
      note:
        en: φ − β − θ is negative and is taken as 0. The ground itself is not stable at this coefficient
        ja: φ − β − θ が負のため、0とした。この震度では背面地盤自体が安定しない
    - otherwise: >-
        cos(rad(phi - alpha - theta))**2 / (cos(rad(theta)) * cos(rad(alpha))**2 * cos(rad(alpha + delta + theta))
        * (1 + sqrt(sin(rad(phi + delta)) * sin(rad(Max(0, phi - beta - theta)))
        / (cos(rad(alpha + delta + theta)) * cos(rad(alpha - beta)))))**2)
  examples:
    - {given: {phi: 30, delta: 0, alpha: 0, beta: 0, theta: 0}, expect: 1/3}
    - {given: {phi: 35, delta: 12, alpha: 10, beta: 8, theta: 14}, expect: 0.60109205}
    - {given: {phi: 30, delta: 0, alpha: 0, beta: 30, theta: 0}, expect: 0.75}
    - {given: {phi: 30, delta: 0, alpha: 0, beta: 29.99, theta: 0}, expect: 0.73516708, tolerance: 0.0001}
    - {given: {phi: 30, delta: 0, alpha: 30, beta: 10, theta: 30}, expect: 2.3094011}  # 4/√3
    - {given: {phi: 30, delta: 30, alpha: 30, beta: 0, theta: 30}, status: out_of_range}
    - {given: {phi: 30, delta: 0, alpha: 50, beta: -40, theta: 0}, status: out_of_range}
    - {given: {phi: 30, delta: 0, alpha: -45, beta: 44, theta: 0}, expect: 0.18946869}
    - {given: {phi: 40, delta: 0, alpha: -50, beta: 0, theta: 0}, status: out_of_range}
