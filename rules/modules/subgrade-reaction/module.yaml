format: 1
title: {en: Subgrade reaction (road bridge code IV), ja: 地盤反力係数（道路橋示方書 IV）}
imports: [soil-column, plate-reaction]
