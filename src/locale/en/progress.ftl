progress-not-kept = Progress is not being saved.
progress-no-home = Progress is not being saved, since there is no home folder. Set ALGOTUTOR_HOME to a folder.
progress-newer = { $file } is from a newer algotutor and is left as it is. Install that release.
progress-damaged = { $file } is damaged and is left as it is. Mend it, or move it away to start afresh.
