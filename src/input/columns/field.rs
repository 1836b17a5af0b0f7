//! The identifiers of the columns.

/// Identifies a column within a table. Several tables can use one field, each with headers of its
/// own: `Id` is the student's id in one table and the school's in another.
///
/// The variants are described where the columns are declared. The derived order puts `Schools`
/// before `Choice(1)`, and that before `Choice(2)`, which is the order in which they are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Id,
    Name,
    FirstName,
    Surname,
    Subject,
    Subject1,
    Subject2,
    Schools,
    /// The school at this rank of a student's list. It has no declaration of its own, because its
    /// headers are recognised by a pattern, such as "Choice 2".
    Choice(u32),
    /// The rank that a student gives to the school that the header names. It has no declaration,
    /// and several columns of a table can have it.
    SchoolRank,
    Rank,
    Exclude,
    Previous,
    Pin,
    Priority,
    With,
    Withdrawn,
    Type,
    Town,
    Total,
    Minimum,
    Teacher,
    Places,
    Substitute,
    School,
    TeacherTotal,
    Supervisor1,
    Supervisor2,
    Held,
    Text,
    Means,
    Column,
    Home,
    Lat,
    Lon,
    Coordinates,
    MaxTravel,
    Draw,
    District,
    Postcode,
    From,
    To,
    Minutes,
    /// The minutes to the place that the header names, in a matrix of travel times. It has no
    /// declaration, and several columns can have it.
    Destination,
    Closed,
    Absent,
    Who,
    Only,
    Never,
    Except,
    NoVisits,
}
