least_freeboard:
  title: {en: Least freeboard, ja: 最小余裕高}
  clause: 9.1
  unit: m
  table:
    by: [ground_class]
    columns: [ground_class, least_freeboard]
    rows: [[I, 0.3], [II, 0.4], [III, 0.5]]
  why: {en: A fictional local requirement, ja: 架空の独自規定}

freeboard_check:
  title: {en: Freeboard, ja: 余裕高の照査}
  clause: 9.1
  force: standard
  check: city.freeboard >= least_freeboard
  why: {en: A fictional local requirement, ja: 架空の独自規定}
