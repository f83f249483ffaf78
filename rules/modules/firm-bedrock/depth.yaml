bedrock_depth:
  title: {en: Depth of bedrock, ja: 基盤面の深度}
  clause: bedrock
  symbol: H
  unit: m
  cases:
    - {when: Given(site.bedrock_depth), formula: site.bedrock_depth, note: {en: Stated in the project, ja: 入力による指定}}
    - {when: log_depth - logged_bedrock_depth >= bedrock_run, formula: logged_bedrock_depth}
    - formula: logged_bedrock_depth
      assume: {en: The firm layer at the end of the log is taken to continue below it, ja: 柱状図下端の堅固な土層は、以深も連続するものとした}
  examples:
    - {given: {site.bedrock_depth: 12}, expect: 12}
    - {given: {log_depth: 8, logged_bedrock_depth: 3, bedrock_run: 5}, expect: 3, assumed: false}
    - {given: {log_depth: 7.9, logged_bedrock_depth: 3, bedrock_run: 5}, expect: 3, assumed: true}
