### The work on a cohort: storing it, commands that change it, and what has changed since.

## Files

work-cannot-write = Nedá sa zapísať { $path } ({ $error }), preto sa nenahradil žiadny súbor.
work-write-unconfirmed = Súbory sú zapísané, ale disk to nepotvrdil ({ $error }).

## Why the work is not stored

work-file-unreadable = Súbor { $file } sa nedá prečítať ({ $error }).
work-file-damaged = Súbor { $file } je poškodený ({ $error }).
work-file-too-new = Súbor { $file } má formát { $format }, ktorý vyžaduje novšiu verziu programu
    praktika.
work-folder-not-writable = Do tohto priečinka sa nedá zapisovať ({ $error }).
work-open-elsewhere = Tento ročník je otvorený v inom okne.
work-no-lock = Tento disk nedovoľuje zamknúť prácu pred inými oknami ({ $error }).
