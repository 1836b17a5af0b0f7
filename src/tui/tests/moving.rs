//! Tests of moving a student by hand.
