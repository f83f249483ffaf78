# yaml-language-server: $schema=../../../../schemas/rules.schema.json
cz:
  value: 1.2
  why: {en: The service area lies over an active fault., ja: 給水区域の直下に活断層があるため。}
  examples:
    - {expect: 1.2}
