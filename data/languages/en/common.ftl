### Lists within a sentence. Every language needs these, because the letters use them.

common-and = { $others } and { $last }
common-or = { $others } or { $last }
common-and-more = { $shown } and { $count } more
