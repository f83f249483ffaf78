amends: true

clauses:
  3.3.2(4):
    treatment: computed
    note: {en: 'Vertical inertia, liquefaction, water pressure and buoyancy are not applied', ja: 鉛直方向の慣性力、液状化、水圧・浮力は載荷しない}
