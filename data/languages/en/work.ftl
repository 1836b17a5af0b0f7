### The work on a cohort: storing it, commands that change it, and what has changed since.

## Files

# $error is a phrase such as "the disk is full".
work-cannot-write = Cannot write { $path } ({ $error }), so no file was replaced.
work-write-unconfirmed = The files are written, but the disk has not confirmed it ({ $error }).

## Why the work is not stored

work-file-unreadable = The file { $file } cannot be read ({ $error }).
work-file-damaged = The file { $file } is damaged ({ $error }).
work-file-too-new = The file { $file } has format { $format }, which needs a newer version of
    praktika.
work-folder-not-writable = This folder cannot be written to ({ $error }).
work-open-elsewhere = This cohort is open in another window.
work-no-lock = This drive gives no lock against other windows ({ $error }).
