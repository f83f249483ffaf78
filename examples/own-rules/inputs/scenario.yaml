# yaml-language-server: $schema=../../../schemas/inputs.schema.json
motions:
  choices:
    minato_fault: [みなと断層地震]
