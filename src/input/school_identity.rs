//! Decides which rows of the school table are the same school.
//!
//! A school is identified by its id. Without one, it is identified by its name, its type and its
//! town together, where a blank type or town fits any. In a table that has no column for the id or
//! the name, the type and the town make up the name.

use std::collections::HashMap;

use super::columns::Field;
use super::files::sheet::Row;
use super::table::Table;
use crate::cohort::{Label, School, SchoolIx};
use crate::text::{fold, join_filled, near_miss, words};

/// What one row says about which school it describes.
pub struct Identity {
    pub id: String,
    pub name: String,
    pub school_type: Label,
    pub town: Label,
}

impl Identity {
    /// `above` is the school of the row above, if this row may continue it.
    pub fn of(table: &Table, row: &Row, above: Option<&School>) -> Self {
        let mut identity = Self {
            id: table.get(row, Field::Id).to_owned(),
            name: table.get(row, Field::Name).to_owned(),
            school_type: table.get(row, Field::Type).into(),
            town: table.get(row, Field::Town).into(),
        };
        if table.id_or_name_column().is_none() {
            if let Some(above) = above {
                fill_if_blank(&mut identity.school_type, &above.school_type);
                fill_if_blank(&mut identity.town, &above.town);
            }
            identity.name = join_filled(&[&identity.school_type.text, &identity.town.text], " ");
        }
        identity
    }

    /// Whether the row's type and town agree with the school's, once aliases are applied.
    pub fn fits(&self, school: &School, table: &Table) -> bool {
        let meant = |label: &Label| table.general_alias(&label.text).map(fold);
        let agree = |a: &Label, b: &Label| {
            a.key.is_empty()
                || b.key.is_empty()
                || meant(a).as_ref().unwrap_or(&a.key) == meant(b).as_ref().unwrap_or(&b.key)
        };
        agree(&self.school_type, &school.school_type) && agree(&self.town, &school.town)
    }

    /// Whether this may be the school with a typo in its town or its type.
    pub fn resembles(&self, school: &School) -> bool {
        let is_close = |a: &Label, b: &Label| near_miss(&a.text, [b.text.as_str()]).is_some();
        self.school_type.key == school.school_type.key && is_close(&self.town, &school.town)
            || self.town.key == school.town.key && is_close(&self.school_type, &school.school_type)
    }

    /// Whether this may be the namesake with another word for its type, or with a district added
    /// to its town.
    pub fn may_be_namesake(&self, school: &School) -> bool {
        let mut pairs = words(&self.town.key).zip(words(&school.town.key));
        pairs.all(|(own, other)| own == other)
    }
}

fn fill_if_blank(label: &mut Label, from: &Label) {
    if label.key.is_empty() {
        label.clone_from(from);
    }
}

/// Gives the schools that have only a shared name an id that tells them apart, such as
/// "Grundschule, Au". `by_name` has the schools without an id of their own, by their folded names.
pub fn complete_ids(schools: &mut [School], by_name: &HashMap<String, Vec<SchoolIx>>) {
    for namesakes in by_name.values().filter(|namesakes| namesakes.len() > 1) {
        let mut in_town: HashMap<String, usize> = HashMap::new();
        for &school in namesakes {
            *in_town.entry(schools[school].town.key.clone()).or_default() += 1;
        }
        for &school in namesakes {
            let School { id, name, school_type, town, .. } = &mut schools[school];
            let school_type = if in_town[&town.key] > 1 { &school_type.text } else { "" };
            *id = join_filled(&[name, school_type, &town.text], ", ");
        }
    }
}
