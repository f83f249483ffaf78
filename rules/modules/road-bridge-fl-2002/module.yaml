format: 1
title: {en: 'FL method of the road bridge specifications, part V (2002)', ja: 道路橋示方書V（平成14年）のFL法}
imports: [liquefaction-fl]
