export-command = Kiosztható feladatlap, megoldókulcs vagy üres válaszfájl készítése
    .examples = algotutor export elte-homework
export-value-id = AZONOSÍTÓ
export-student = melyik hallgató változata készüljön el
