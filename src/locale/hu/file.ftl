file-exists = Már van ilyen fájl: { $file }. Válassz másik nevet, vagy a felülíráshoz add meg a --force kapcsolót.
file-cannot-write = Nem írható ez a fájl: { $file } ({ $reason }).
