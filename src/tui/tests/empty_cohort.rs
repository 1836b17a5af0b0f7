//! Tests of building a cohort from nothing on the screen.
