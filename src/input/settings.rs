//! The table of settings.

use super::findings::Findings;
use super::table::Table;
use super::vocabulary::Field;
use crate::cohort::Settings;

pub fn read_settings(table: &Table, findings: &mut Findings) -> Settings {
    let [names, values] = [Field::Text, Field::Means].map(|field| table.column(field).unwrap_or(0));
    let mut settings = Settings::default();
    for row in &table.rows {
        match Settings::name_for(row.at(names)) {
            Err(why) => findings.warn(table.at(row, names, format!("{why} The row is skipped."))),
            Ok(name) if !settings.get(name).is_empty() => {
                findings.warn(table.at(row, names, "is set further up, which is what counts."))
            }
            Ok(name) => {
                settings.set(name, row.at(values)).unwrap_or_else(|why| findings.fault(table.at(row, values, why)))
            }
        }
    }
    settings
}
