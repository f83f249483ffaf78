# yaml-language-server: $schema=../../../../schemas/edition.schema.json
format: 1
title: {en: Minato Water seismic rules (fictional), ja: みなと水道企業団 耐震設計基準（架空）}
extends: tokyo-water@2024
