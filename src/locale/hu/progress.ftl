progress-not-kept = A haladásodat most nem tudjuk menteni.
progress-no-home = A haladásodat nem tudjuk menteni, mert nincs saját mappád. Adj meg egy mappát az ALGOTUTOR_HOME változóban.
progress-newer = Ezt a fájlt újabb algotutor írta, ezért nem nyúlunk hozzá: { $file }. Telepítsd azt a kiadást.
progress-damaged = Ez a fájl sérült, ezért nem nyúlunk hozzá: { $file }. Javítsd ki, vagy tedd félre, és újat kezdünk.
